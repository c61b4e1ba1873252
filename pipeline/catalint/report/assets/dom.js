// The report's data, and the only ways in which anything enters the page: as nodes or as text.

"use strict";

const DATA = JSON.parse(document.getElementById("data").textContent);
const FINDINGS = new Map(DATA.findings.map((finding) => [finding.id, finding]));

const $ = (selector) => document.querySelector(selector);
const $$ = (selector) => [...document.querySelectorAll(selector)];

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  for (const child of children.flat(Infinity)) if (child || child === 0) node.append(child);
  return node;
}

const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const refill = (node, ...children) => {
  node.replaceChildren();
  return fill(node, {}, children);
};

const collator = new Intl.Collator("en", { numeric: true });
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
const spoken = (name) => name.replaceAll("_", " ");

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

const button = (label, onclick, attributes = {}) =>
  html("button", { type: "button", onclick, ...attributes }, label);

const section = (title, ...content) => html("section", {}, html("h3", {}, title), content);
const badge = (status, text = status) => html("span", { class: `badge ${status}` }, text);
const headRow = (...titles) => html("thead", {}, html("tr", {}, titles.map((t) => html("th", {}, t))));

// Rounded down, so that 100% means all. report/sources.py has the same steps of colour.
function shareView(some, all) {
  const share = some / all;
  const grade = share >= 2 / 3 ? "good" : share >= 1 / 3 ? "fair" : "poor";
  const bar = html("progress", { value: share, class: grade, "aria-hidden": "true" });
  return html("span", { class: "share" }, bar, ` ${Math.floor(100 * share)}%`);
}

// Focusable, so that the arrow keys scroll it.
const scroller = (...children) => html("div", { class: "scroll", tabindex: 0 }, children);

function notify(name, ...content) {
  document.getElementById(name)?.remove();
  const close = button("Close", () => notice.remove(), { class: "link" });
  const notice = html("div", { id: name, class: "notice" }, html("p", {}, content), close);
  $("#notices").append(notice);
}
