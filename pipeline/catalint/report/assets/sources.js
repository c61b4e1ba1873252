// Under each source: its tables page by page, how each was read, and what was left and why.

const TABLE_STATUS = { mapped: "read", ignored: "ignored", unmapped: "not read" };
const GAP_STATUS = { file: "file not read", pages: "page not read", spot: "not read", hidden: "hidden" };

const isUnusedOverrideOf = (source) => ({ rule, sources }) => rule === "unused-override" && sources.includes(source);
const tableTitle = (table) => table.title || table.series.join(", ") || "Untitled table";

function readingView({ columns, preview }) {
  const column = ([header, meaning, unit, inferred]) =>
    html(
      "tr",
      {},
      html("td", {}, header),
      html("td", {}, meaning || badge("unmapped", "not read")),
      html("td", {}, unit),
      html("td", {}, html("small", {}, inferred)),
    );
  const row = (cells) => html("tr", {}, cells.map((text) => html("td", {}, text)));
  if (preview.length) return scroller(html("table", { class: "grid" }, html("tbody", {}, preview.map(row))));
  const head = headRow("Header", "Read as", "Unit", "Worked out");
  return scroller(html("table", { class: "plain" }, head, html("tbody", {}, columns.map(column))));
}

// A disclosure whose content is built when it is first opened.
function lazyDetails(summary, build, attributes = {}) {
  const details = html("details", attributes, html("summary", {}, summary));
  details.addEventListener("toggle", () => fill(details, {}, [build()]), { once: true });
  return details;
}

function tableEntry(table) {
  const { status, reason, family, series, parts, numbers, confirmed, unread } = table;
  const about = status === "mapped" ? [spoken(family), ...series].join(" · ") : reason;
  const summary = [
    html("span", { class: "what" }, html("b", {}, tableTitle(table)), html("small", {}, about)),
    html("span", {}, badge(status, TABLE_STATUS[status])),
    html(
      "span",
      {},
      parts > 0 && counted(parts, "part"),
      unread > 0 && html("small", { class: "caution" }, `${counted(unread, "number")} left`),
    ),
    html("span", { title: "Of its numbers, those that are confirmed" }, numbers > 0 && shareView(confirmed, numbers + unread)),
  ];
  return lazyDetails(summary, () => readingView(table), { class: "entry" });
}

function gapEntry({ scope, cause, remedy, text }) {
  const summary = [
    html("span", { class: "what" }, text && html("b", {}, `“${text}”`), html("small", {}, cause)),
    html("span", {}, badge(scope === "hidden" ? "ignored" : "unmapped", GAP_STATUS[scope])),
  ];
  return lazyDetails(summary, () => html("p", {}, remedy), { class: "entry" });
}

const isLeft = (entry) => entry.status === "unmapped" || entry.unread > 0 || (entry.scope ?? "hidden") !== "hidden";

function pagesView(source, entries) {
  const places = new Map();
  for (const entry of entries.toSorted((a, b) => (a.page ?? a.line) - (b.page ?? b.line))) {
    const name = entry.page ? `Page ${entry.page}` : entry.line ? `Line ${entry.line}` : "File";
    places.set(name, [...(places.get(name) ?? []), entry]);
  }
  const place = ([name, here]) =>
    html(
      "li",
      {},
      placeView({ ...here[0], source }, name),
      html("div", {}, here.map((entry) => (entry.scope ? gapEntry(entry) : tableEntry(entry)))),
    );
  return html("ol", { class: "pages" }, [...places].map(place));
}

function fillSource(card, _, cards) {
  const { source } = card.dataset;
  const { tables, gaps } = DATA.readings[source];
  const entries = [...tables, ...gaps];
  const left = entries.filter(isLeft);
  const link = (shown, href, text) => shown && href && html("a", { href }, text);
  const list = (title, some, open) =>
    some.length > 0 && lazyDetails(title, () => pagesView(source, some), { open });
  const findings = DATA.findings.filter((finding) => finding.sources.includes(source)).length;
  const overrides = DATA.findings.filter(isUnusedOverrideOf(source));
  fill(card, {}, [
    overrides.map(({ message }) => html("p", { class: "loss" }, message)),
    html(
      "p",
      { class: "links" },
      link(true, served.placeAddress?.({ source }), "Open the document"),
      link(tables.some((table) => table.parts), addressOf("parts", { source }), "Its parts"),
      link(findings > 0, addressOf("findings", { source }), counted(findings, "finding")),
    ),
    list(`What was left (${left.length})`, left),
    list(`Every table (${tables.length})`, entries, cards.length === 1),
  ]);
}

VIEWS.sources = { start: () => $$("#sources .source").forEach(fillSource), open: () => openDetail(false) };
