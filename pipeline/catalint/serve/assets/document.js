// The view of a document: its leaves one at a time, and the cell that the address names.

"use strict";

const viewer = { leaf: null, spot: {}, asked: 0 };

const documentAddress = (spot, page = viewer.leaf.number) =>
  addressOf("document", { source: viewer.leaf.source, page, ...spot });

served.placeAddress = ({ source, page, line, block, row, column }) =>
  DATA.sources.includes(source) ? addressOf("document", { source, page, line, block, row, column }) : null;

function turnTo(page) {
  if (viewer.leaf?.leaves[page - 1]) location.hash = documentAddress({}, page);
}

function chooseSpot(key) {
  const [block, row, column] = key.split(".");
  history.replaceState(null, "", documentAddress({ block, row, column }));
  route();
}

function moveSpot(down, across) {
  const { block, row, column } = viewer.spot;
  if (row === undefined) return false;
  const isThere = (key) => $(`#canvas [data-spot="${key}"]`);
  const keys = Array.from({ length: 20 }, (_, n) =>
    spotKey({ block, row: row + down * (n + 1), column: column + across * (n + 1) }),
  );
  if (keys.some(isThere)) chooseSpot(keys.find(isThere));
}

function stopDrawing() {
  $("#canvas .page")?.classList.remove("drawing");
  $("#canvas .draft")?.remove();
}

function startDrawing(box) {
  $("#canvas .page").classList.add("drawing");
  refill($("#panel"), regionPanel(viewer.leaf, box, route));
  $("#panel").classList.add("raised");
}

function toolbar({ source, number, leaves, size, drawable }) {
  const onchange = ({ target }) => (location.hash = addressOf("document", { source: target.value }));
  const sources = DATA.sources.map((name) => new Option(name, name, false, name === source));
  const zoom = ({ target }) => (target.ariaPressed = $("#canvas").classList.toggle("zoomed"));
  const leaf = ({ status, line }, index) => {
    const title = `${size ? `Page ${index + 1}` : `From line ${line ?? 1}`}: ${TABLE_STATUS[status] ?? "no table"}`;
    const attributes = { href: documentAddress({}, index + 1), class: status, title, "aria-label": title };
    return html("a", { ...attributes, "aria-current": index + 1 === number && "page" }, index + 1);
  };
  return [
    html("select", { "aria-label": "Document", onchange }, sources),
    html("nav", { class: "leaves", "aria-label": "Pages" }, leaves.map(leaf)),
    size && button("Zoom", zoom, { "aria-pressed": String($("#canvas").matches(".zoomed")) }),
    drawable && button("Mark a missed table", () => startDrawing(null)),
  ];
}

// A page opens on its first table, and a text on the line that was asked for.
function scrollToStart(line) {
  const canvas = $("#canvas");
  const start = $$("#canvas [data-line]").find((node) => node.dataset.line === line) ?? $("#canvas rect.table");
  if (start) canvas.scrollTop += start.getBoundingClientRect().top - canvas.getBoundingClientRect().top - 90;
}

function showLeaf(leaf, line) {
  viewer.leaf = leaf;
  refill($("#toolbar"), toolbar(leaf));
  $("#toolbar [aria-current]").scrollIntoView({ block: "nearest", inline: "center" });
  refill($("#canvas"), leaf.size ? pageCanvas(leaf) : textCanvas(leaf)).scrollTo(0, 0);
  scrollToStart(line);
  if (leaf.size) watchDrawing($("#canvas .page"), startDrawing);
}

function highlight(spot) {
  $("#canvas .chosen")?.classList.remove("chosen");
  const node = $(`#canvas [data-spot="${spotKey(spot)}"]`);
  node?.classList.add("chosen");
  node?.scrollIntoView({ block: "nearest", inline: "nearest" });
  return !!node;
}

// Without a page, a source opens where its first table is.
async function openDocument({ source = viewer.leaf?.source ?? DATA.sources[0], page, line, ...rest }) {
  const asked = ++viewer.asked;
  const given = ["block", "row", "column"].filter((name) => /^\d+$/.test(rest[name]));
  const spot = Object.fromEntries(given.map((name) => [name, Number(rest[name])]));
  const isWhole = !page && !line && !given.length;
  const isShown = source === viewer.leaf?.source && (isWhole || Number(page) === viewer.leaf.number);
  const tables = DATA.readings[source]?.tables ?? [];
  const first = isWhole ? { block: (tables.find(({ status }) => status !== "ignored") ?? tables[0])?.block } : {};
  openDetail(false);
  try {
    const leaf = isShown ? viewer.leaf : await ask("leaf", { source, page, line, ...spot, ...first });
    if (asked !== viewer.asked) return;
    if (!isShown) showLeaf(leaf, line);
    stopDrawing();
    viewer.spot = highlight(spot) || highlight({ block: spot.block }) ? spot : {};
    const isChosen = "block" in viewer.spot;
    const panel = isChosen ? await spotPanel(leaf, spot, documentAddress) : leafPanel(leaf, documentAddress);
    if (asked !== viewer.asked) return;
    const unused = DATA.findings.filter(isUnusedOverrideOf(source)).map(({ id }) => findingLine(id));
    refill($("#panel"), unused, panel).classList.toggle("raised", isChosen);
  } catch (error) {
    notify("unknown", `The document cannot be shown: ${error.message}`);
  }
}

function startDocument() {
  const onclick = ({ target }) => {
    const key = target.closest("[data-spot]")?.dataset.spot;
    if (key && !$("#canvas .drawing")) chooseSpot(key);
  };
  $("#views").append(html("a", { href: "#document" }, "Documents"));
  $("main").append(
    html(
      "section",
      { id: "document", class: "view", "aria-label": "Document" },
      html("div", { id: "toolbar", class: "filters" }),
      html("div", { id: "canvas", tabindex: 0, onclick }),
      html("aside", { id: "panel", "aria-label": "What was read" }),
    ),
  );
}

VIEWS.document = {
  start: startDocument,
  open: openDocument,
  keys: {
    j: () => turnTo(viewer.leaf?.number + 1),
    k: () => turnTo(viewer.leaf?.number - 1),
    Escape: () => viewer.leaf && chooseSpot(""),
    ArrowUp: () => moveSpot(-1, 0),
    ArrowDown: () => moveSpot(1, 0),
    ArrowLeft: () => moveSpot(0, -1),
    ArrowRight: () => moveSpot(0, 1),
  },
};
