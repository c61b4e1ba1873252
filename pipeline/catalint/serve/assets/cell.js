// The panel beside a document: the leaf's tables, or the chosen cell with its value and checks.

"use strict";

const MARK_NAMES = {
  verified: "verified",
  unchecked: "read, unchecked",
  corrected: "corrected",
  disputed: "disputed",
  unread: "not read",
  ignored: "ignored",
};

const NOT_MENDABLE = "It has no columns of figures to mend. If it is part of a larger table, mark that.";

function ownerView(owner) {
  const { part, edition, of, point, condition, quantity, value, unit, text } = owner;
  const href = addressOf("parts", { search: part, part, edition, of, quantity, point });
  const name = html("span", {}, html("a", { href }, part), condition && html("small", {}, ` ${condition}`));
  return html("li", {}, name, html("b", {}, amount(value ?? text, unit)), statusView(owner));
}

function cellValueView({ name, label, read, unit, inferred, ocr, verdicts, owners, more }) {
  return html(
    "div",
    { class: "cell-value" },
    html("p", {}, html("b", {}, name), ` is ${amount(read, unit)}`),
    label !== name && html("small", {}, label),
    inferred && html("small", {}, `Worked out: ${inferred}`),
    ocr && html("small", { class: "caution" }, "Read by OCR"),
    html("ul", { class: "owners" }, owners.map(ownerView)),
    more > 0 && html("small", {}, `and ${counted(more, "other part")}`),
    verdictsView(verdicts),
  );
}

function findingLine(id) {
  const { severity, message } = FINDINGS.get(id) ?? {};
  return message && html("p", { class: `loss ${severity}` }, html("a", { href: `#${id}` }, message));
}

function tableLine(table, href) {
  const { status, reason, family, series, parts, unread } = table;
  const facts = [spoken(family), ...series, parts && counted(parts, "part"), reason, unread && `${counted(unread, "number")} left`];
  return html(
    "p",
    { class: "table-line" },
    html(href ? "a" : "b", { href }, tableTitle(table)),
    badge(status, TABLE_STATUS[status]),
    html("small", {}, facts.filter(Boolean).join(" · ")),
  );
}

function leafPanel(leaf, addressFor) {
  const tables = leaf.blocks.filter((block) => block.rows);
  const gap = ({ scope, text, cause, remedy }) =>
    html("p", { class: scope === "hidden" ? "none" : "loss" }, text && `“${text}”: `, `${cause}. ${remedy}`);
  const key = ([mark, name]) => html("li", {}, html("span", { class: `spot ${mark}` }), name);
  return [
    section(
      "Tables here",
      tables.map((table) => tableLine(table, addressFor({ block: table.block }))),
      html("p", { class: "none" }, tables.length ? "Choose a cell to see its value, or to mend its column." : "None was found."),
    ),
    leaf.gaps.length > 0 && section("Left out", leaf.gaps.map(gap)),
    section("Colours", html("ul", { class: "legend" }, Object.entries(MARK_NAMES).map(key))),
    settingsView(leaf),
  ];
}

async function spotPanel(leaf, spot, addressFor) {
  const [{ values, findings, mending }, vocabulary] = await Promise.all([
    ask("cell", { source: leaf.source, ...spot }),
    loadVocabulary(),
  ]);
  const block = leaf.blocks.find((each) => each.block === spot.block);
  const [text] = block.rows?.find(({ row }) => row === spot.row)?.cells[spot.column] ?? [block.text];
  const nothing = !values.length && html("p", { class: "none" }, "No value was read from it.");
  return [
    html("a", { class: "close", href: addressFor({}) }, "Close"),
    text !== undefined &&
      section(block.rows ? "Cell" : "Passage", html("blockquote", {}, text), values.map(cellValueView), nothing, findings.map(findingLine)),
    mending && section("Table", tableLine(block), !mending.possible && html("p", { class: "none" }, NOT_MENDABLE)),
    mending?.possible && mendingForm(leaf.source, block, mending, vocabulary),
    settingsView(leaf),
  ];
}

function regionPanel({ source, number }, box, cancel) {
  const problem = html("p", { class: "problem", role: "alert" });
  const save = () => reconfigure("regions", { source, region: { page: number, box } }, problem);
  return section(
    "A table that was missed",
    html("p", {}, "Drag a box around the table, with its header and without its title."),
    html("p", { class: "choices" }, button("Read as one table", save, { class: "primary", disabled: !box }), button("Cancel", cancel)),
    problem,
  );
}
