// The tables of coverage, which sort by any column.

function sortBy(heading) {
  const [body] = heading.closest("table").tBodies;
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const text = (row) => row.cells[heading.cellIndex].textContent.replaceAll(",", "").trim();
  const compare = (a, b) => parseFloat(a) - parseFloat(b) || collator.compare(a, b);
  body?.append(...[...body.rows].sort((a, b) => direction * compare(text(a), text(b))));
}

function makeSortable() {
  for (const heading of document.querySelectorAll(".sortable th"))
    heading.replaceChildren(button(heading.textContent, () => sortBy(heading)));
}

VIEWS.coverage = { start: makeSortable, open: () => openDetail(false) };
