// A leaf of a document with its marks: drawn over the page's picture, or set as text and grids.

"use strict";

const SMALLEST_REGION = 8;

const spotKey = ({ block, row, column }) => [block, row, column].join(".");
const spotAttributes = (spot, mark) => ({ class: `spot ${mark}`, "data-spot": spotKey(spot) });
const frame = ([x, y, right, bottom], attributes, ...children) =>
  svg("rect", { x, y, width: right - x, height: bottom - y, ...attributes }, children);

// Over the right end of the box, since a table's own title stands over the left.
const tag = ([, top, right], text, kind) => svg("text", { x: right, y: top - 2, class: `tag ${kind}` }, text);

function tableMarks(table) {
  const { block, box, status, areas } = table;
  const cell = (row) => ([text, mark, at], column) =>
    at && text && frame(at, spotAttributes({ block, row, column }, mark), svg("title", {}, text));
  const hues = [...new Set(areas.map(({ series }) => series))];
  const area = ({ series, box: own }) =>
    svg("g", { class: `series hue-${hues.indexOf(series) % 2}` }, frame(own), tag(own, series, status));
  return (
    box && [
      frame(box, { class: `table ${status}`, "data-spot": spotKey({ block }) }),
      table.rows.map(({ row, cells }) => cells.map(cell(row))),
      status === "mapped" ? areas.map(area) : status === "unmapped" && tag(box, TABLE_STATUS[status], status),
    ]
  );
}

function pageCanvas({ source, number, size: [width, height], blocks, gaps, regions }) {
  const passage = ({ block, box, mark, text }) =>
    box && mark && frame(box, spotAttributes({ block }, mark), svg("title", {}, text));
  const gap = ({ box, scope, cause }) =>
    box && frame(box, { class: `spot ${scope === "hidden" ? "ignored" : "unread"}` }, svg("title", {}, cause));
  return svg(
    "svg",
    { class: "page", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `Page ${number} of ${source}` },
    svg("image", { href: apiAddress("picture", { source, page: number }), width, height }),
    gaps.map(gap),
    blocks.map((block) => (block.rows ? tableMarks(block) : passage(block))),
    regions.filter(({ page }) => page === number).map(({ box }) => frame(box, { class: "region" })),
  );
}

function gridCanvas(table) {
  const { block, status, header, sheet, series } = table;
  const line = ({ row, line, cells }) => {
    const node = html("tr", { "data-line": line }, html("td", { class: "line" }, line));
    for (let column = 0; column < cells.length; column += cells[column][3]) {
      const [text, mark, , colspan] = cells[column];
      node.append(html(row < header ? "th" : "td", { colspan, ...spotAttributes({ block, row, column }, mark) }, text));
    }
    return node;
  };
  const about = [sheet && `Sheet ${sheet}`, ...series, table.reason].filter(Boolean).join(" · ");
  return html(
    "figure",
    { class: "excerpt" },
    html("figcaption", { "data-spot": spotKey({ block }) }, badge(status, TABLE_STATUS[status]), about),
    scroller(html("table", { class: "grid" }, html("tbody", {}, table.rows.map(line)))),
  );
}

function textCanvas({ blocks }) {
  const passage = ({ block, line, text, mark }) =>
    html("p", { class: "passage", "data-line": line }, html("span", { class: "line" }, line), html("span", spotAttributes({ block }, mark), text));
  return html("div", { class: "text" }, blocks.map((block) => (block.rows ? gridCanvas : passage)(block)));
}

// While the page has the class `drawing`, a drag gives `done` its box in points.
function watchDrawing(page, done) {
  const pointOf = ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(page.getScreenCTM().inverse());
  let [start, box] = [null, null];
  page.addEventListener("pointerdown", (event) => {
    if (!page.matches(".drawing")) return;
    event.preventDefault();
    page.setPointerCapture(event.pointerId);
    [start, box] = [pointOf(event), null];
  });
  page.addEventListener("pointermove", (event) => {
    if (!start) return;
    const { x, y } = pointOf(event);
    box = [Math.min(x, start.x), Math.min(y, start.y), Math.max(x, start.x), Math.max(y, start.y)].map(Math.round);
    page.querySelector(".region.draft")?.remove();
    page.append(frame(box, { class: "region draft" }));
  });
  page.addEventListener("pointerup", () => {
    if (start && box && Math.min(box[2] - box[0], box[3] - box[1]) >= SMALLEST_REGION) done(box);
    start = null;
  });
}
