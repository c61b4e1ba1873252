// The form that corrects the reading of a table, and the list of what has been corrected.

"use strict";

const IGNORE = "(ignore)";

let vocabularyPromise = null;
const loadVocabulary = () => (vocabularyPromise ??= ask("vocabulary"));

const withoutBlanks = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value));
const field = (label, control) => html("label", { class: "field" }, html("span", {}, label), control);
const selectOf = (name, options) =>
  html("select", { name, "aria-label": name }, options.map(([value, text]) => new Option(text, value)));

// A name from the user's own file may be none of the options.
function setChoice(select, value = "") {
  if (![...select.options].some((option) => option.value === value)) select.add(new Option(value, value));
  select.value = value;
}

// Changes `settings`, which has the overrides of the columns by their key.
function columnFields({ columns, column }, settings, { quantities, units }) {
  const which = selectOf("Column", columns.map(({ header }, index) => [index, header || `Column ${index + 1}`]));
  const byName = quantities.toSorted((a, b) => collator.compare(a.name, b.name));
  const meaning = selectOf("Meaning", [["", ""], [IGNORE, "Ignore this column"], ...byName.map((q) => [q.quantity, q.name])]);
  const unit = html("input", { name: "Unit", list: "units", autocomplete: "off" });
  const spellings = html("datalist", { id: "units" });
  const offerUnits = () => {
    const wanted = quantities.find(({ quantity }) => quantity === meaning.value)?.dimension;
    refill(spellings, units.filter((u) => !wanted || u.dimension === wanted).map(({ name }) => new Option(name)));
  };
  const load = () => {
    const read = columns[which.value];
    const set = settings[read.key] ?? {};
    meaning.options[0].text = set.quantity || set.ignore ? "As catalint reads it" : `As read: ${read.name || "nothing"}`;
    setChoice(meaning, set.ignore ? IGNORE : set.quantity);
    Object.assign(unit, { value: set.unit ?? "", placeholder: `As read: ${read.unit || "none"}` });
    offerUnits();
  };
  const keep = () => {
    const { key } = columns[which.value];
    const ignore = meaning.value === IGNORE;
    settings[key] = withoutBlanks({ quantity: !ignore && meaning.value, unit: unit.value.trim(), ignore });
    if (!Object.keys(settings[key]).length) delete settings[key];
    offerUnits();
  };
  which.value = column ?? 0;
  which.addEventListener("change", load);
  for (const control of [meaning, unit]) control.addEventListener("input", keep);
  load();
  return [field("Column", which), field("Meaning", meaning), field("Unit", unit), spellings];
}

function mendingForm(source, table, mending, vocabulary) {
  const stored = mending.override ?? {};
  const columns = structuredClone(stored.columns ?? {});
  const asRead = (text) => `As read: ${text || "none"}`;
  const series = html("input", { value: stored.series, placeholder: asRead(table.series.join(", ")), autocomplete: "off" });
  const families = vocabulary.families.toSorted().map((name) => [name, spoken(name)]);
  const family = selectOf("Family", [["", stored.family ? "As catalint reads it" : asRead(spoken(table.family))], ...families]);
  const orientation = selectOf("Products", [["", "As catalint reads them"], ["rows", "In rows"], ["columns", "In columns"]]);
  setChoice(family, stored.family);
  setChoice(orientation, stored.orientation);
  const ignore = html("input", { type: "checkbox", checked: !!stored.ignore });
  const match = html("input", { value: mending.match, required: true, autocomplete: "off" });
  const onPage = html("input", { type: "checkbox", checked: !!mending.page });
  const problem = html("p", { class: "problem", role: "alert" });
  const onsubmit = (event) => {
    event.preventDefault();
    const override = withoutBlanks({
      match: match.value,
      page: onPage.checked && mending.starts,
      series: series.value.trim(),
      family: family.value,
      orientation: orientation.value,
      ignore: ignore.checked,
      columns,
    });
    reconfigure("overrides", { source, override, seen: mending.override }, problem);
  };
  return html(
    "form",
    { class: "mending", onsubmit },
    mending.columns.length > 0 && section("Mend a column", columnFields(mending, columns, vocabulary)),
    section(
      "Mend the table",
      field("Series", series),
      field("Family", family),
      field("Products", orientation),
      html("label", { class: "tick" }, ignore, "Ignore this table"),
      field("Match", match),
      mending.starts && html("label", { class: "tick" }, onPage, `Only on page ${mending.starts}`),
      html(
        "small",
        {},
        "This holds for each table with these words in its title or header",
        mending.matches > 1 ? [": ", html("span", { class: "caution" }, counted(mending.matches, "table")), "."] : ".",
      ),
    ),
    html("div", { class: "submit" }, html("button", { class: "primary" }, "Save and read again"), problem),
  );
}

function overrideText({ series, family, orientation, ignore, columns = {} }) {
  const column = ([key, set]) =>
    `${key}: ${set.ignore ? "ignored" : [spoken(set.quantity ?? ""), set.unit].filter(Boolean).join(" in ")}`;
  const table = [ignore && "ignored", series && `series ${series}`, family && spoken(family), orientation && `products in ${orientation}`];
  return [...table.filter(Boolean), ...Object.entries(columns).map(column)].join("; ");
}

function settingsView({ source, overrides, regions }) {
  const item = (title, text, name, edit) =>
    html(
      "li",
      {},
      html("span", {}, html("b", {}, title), html("small", {}, text)),
      button("Remove", () => reconfigure(name, { source, ...edit }), { class: "link" }),
    );
  const override = (seen) => {
    const { match, page } = seen;
    const title = `“${match}”${page ? ` on page ${page}` : ""}`;
    return item(title, overrideText(seen), "overrides", { override: { match, page }, seen });
  };
  const region = (drawn) => item(`Region on page ${drawn.page}`, drawn.box.join(", "), "regions", { region: drawn, remove: true });
  const entries = [...overrides.map(override), ...regions.map(region)];
  return entries.length > 0 && section("In catalogs.yaml", html("ul", { class: "settings" }, entries));
}
