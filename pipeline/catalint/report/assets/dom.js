// The report's data, and the only ways in which anything enters the page: as nodes or as text.

const DATA = JSON.parse(document.getElementById("data").textContent);
const FINDINGS = new Map(DATA.findings.map((finding) => [finding.id, finding]));

const $ = (selector) => document.querySelector(selector);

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

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

const button = (label, onclick, attributes = {}) =>
  html("button", { type: "button", onclick, ...attributes }, label);

// Focusable, so that the arrow keys scroll it.
const scroller = (...children) => html("div", { class: "scroll", tabindex: 0 }, children);

function notify(name, ...content) {
  document.getElementById(name)?.remove();
  const close = button("Close", () => notice.remove(), { class: "link" });
  const notice = html("div", { id: name, class: "notice" }, html("p", {}, content), close);
  $("#notices").append(notice);
}
