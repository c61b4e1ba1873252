// What the sources print: rows under their header, passages, crops of pages, and all side by side.

const languageTag = (language) => language && html("span", { class: "language" }, language);

function gridRow(excerpt, index, roles) {
  const [line, ...cells] = DATA.rows[excerpt.rows[index]];
  const row = html("tr", { class: roles.get(`${index}:null`) }, html("td", { class: "line" }, line));
  for (let column = 0; column < cells.length; ) {
    const [text, span = 1] = [cells[column]].flat();
    const role = roles.get(`${index}:${column}`);
    const content = role ? html("mark", { class: role }, text || "\u00a0") : text;
    const kind = text.length > 24 ? "wordy" : column === excerpt.key && span === 1 && "naming";
    row.append(html(index < excerpt.header ? "th" : "td", { colspan: span, class: kind }, content));
    column += span;
  }
  return row;
}

// In characters, with every cell wrapped at its spaces and one more between the columns.
function leastWidth(table) {
  const widths = [];
  for (const row of table.rows)
    for (const { cellIndex, textContent } of row.cells)
      for (const word of textContent.split(/\s/))
        widths[cellIndex] = Math.max(widths[cellIndex] ?? 0, word.length + 1);
  return widths.reduce((sum, width) => sum + width, 0);
}

function gridView(excerpt) {
  const roles = new Map(excerpt.marks.map(([row, column, role]) => [`${row}:${column}`, role]));
  const rows = excerpt.rows.map((_, index) => gridRow(excerpt, index, roles));
  for (const index of excerpt.gaps) rows[index].classList.add("after-gap");
  const readings = excerpt.readings.map((text, column) =>
    html("td", { class: column === excerpt.key && "naming" }, text),
  );
  const readAs = html("tr", { class: "reading" }, html("td", { class: "line" }, "read as"), readings);
  const table = html(
    "table",
    { class: "grid" },
    html("thead", {}, rows.slice(0, excerpt.header), readings.length > 0 && readAs),
    html("tbody", {}, rows.slice(excerpt.header)),
  );
  table.style.setProperty("--characters", leastWidth(table));
  return scroller(table);
}

function passageView({ pieces, language }) {
  const parts = pieces.map(([text, role]) => (role ? html("mark", { class: role }, text) : text));
  return pieces[0][0] && html("blockquote", { lang: language || null }, parts);
}

function cropView({ image, box, marks }) {
  const area = ([x, y, right, bottom]) => ({ x, y, width: right - x, height: bottom - y });
  const frame = (mark, kind) => svg("rect", { class: kind, rx: 1.5, ...area(mark) });
  const strip = svg(
    "svg",
    { viewBox: Object.values(area(box)).join(" "), role: "img", "aria-label": "Crop of the page" },
    svg("image", { href: DATA.images[image], preserveAspectRatio: "none", ...area(box) }),
    marks.filter(([, role]) => role === "suspect").map(([mark]) => frame(mark, "halo")),
    marks.map(([mark, role]) => frame(mark, role)),
  );
  strip.style.setProperty("--points", area(box).width);
  return strip;
}

function excerptView(excerpt) {
  const caption = html(
    "figcaption",
    {},
    languageTag(excerpt.language),
    placeView(excerpt.at, excerpt.place),
    excerpt.title && html("span", {}, excerpt.title),
    excerpt.ocr && html("span", { class: "caution" }, "Read by OCR: compare it with the picture"),
  );
  const crops = excerpt.crops.length > 0 && html("div", { class: "crops" }, excerpt.crops.map(cropView));
  return html(
    "figure",
    { class: excerpt.rows ? "excerpt" : "excerpt passage" },
    caption,
    crops && scroller(crops),
    excerpt.rows ? gridView(excerpt) : passageView(excerpt),
  );
}

function witnessesView({ columns, rows }) {
  const editions = new Set(columns.map(([, , edition]) => edition));
  const heading = ([source, language, edition]) =>
    html(
      "th",
      { scope: "col" },
      languageTag(language),
      source,
      editions.size > 1 && html("small", {}, `edition ${edition}`),
    );
  const print = ([raw, unit, suspect]) =>
    html("div", {}, suspect ? html("mark", { class: "suspect" }, raw) : raw, " ", html("small", {}, unit));
  const row = ([name, ...sources]) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, name),
      sources.map((prints) => html("td", {}, prints.length ? prints.map(print) : "–")),
    );
  const head = html("thead", {}, html("tr", {}, html("td"), columns.map(heading)));
  return scroller(html("table", { class: "witnesses" }, head, html("tbody", {}, rows.map(row))));
}

// A wide table opens on its marked cell.
function revealMarks(container) {
  const moves = [...container.querySelectorAll(".excerpt .scroll")].map((area) => {
    const mark = area.querySelector(".suspect") ?? area.querySelector(".evidence");
    const [inner, outer] = [mark ?? area, area].map((node) => node.getBoundingClientRect());
    const hidden = mark && inner.right > outer.right - 24;
    return [area, hidden ? inner.right - outer.left - 0.75 * outer.width : 0];
  });
  for (const [area, distance] of moves) area.scrollLeft += distance;
}
