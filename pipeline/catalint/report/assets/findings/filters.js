// Narrowing the list of findings.

const FACETS = {
  severity: (finding) => [finding.severity],
  source: (finding) => finding.sources,
  series: (finding) => (finding.series ? [finding.series] : []),
  rule: (finding) => [finding.rule],
  status: (finding) => [decisionOn(finding).status],
  age: (finding) => [finding.new ? "new" : "known"],
};
const FILTER_NAMES = ["search", ...Object.keys(FACETS)];
const FIXED_OPTIONS = {
  severity: ["error", "warning", "info"],
  status: ["open", ...Object.keys(VERDICTS)],
  age: ["new", "known"],
};

const filters = $("#filters").elements;
const searchTexts = new Map();

function fillFilters() {
  for (const [name, valuesOf] of Object.entries(FACETS)) {
    const found = [...new Set(DATA.findings.flatMap(valuesOf))].sort(collator.compare);
    for (const value of FIXED_OPTIONS[name] ?? found) filters[name].add(new Option(value, value));
  }
  filters.age.hidden = !DATA.findings.some((finding) => finding.new);
}

function searchText(finding) {
  if (!searchTexts.has(finding)) {
    const { id, message, rule, kind, series, terms, cells } = finding;
    const prints = cells.map((cell) => cell.key.printed);
    searchTexts.set(finding, folded([id, message, rule, kind, series, terms, ...prints].join(" ")));
  }
  return searchTexts.get(finding) + folded(` ${decisionOn(finding).reason}`);
}

function matchingFindings() {
  const words = folded(filters.search.value).split(/\s+/).filter(Boolean);
  const facets = Object.entries(FACETS).filter(([name]) => filters[name].value);
  return DATA.findings.filter(
    (finding) =>
      facets.every(([name, valuesOf]) => valuesOf(finding).includes(filters[name].value)) &&
      words.every((word) => searchText(finding).includes(word)),
  );
}

const chosenFilters = () =>
  Object.fromEntries(FILTER_NAMES.map((name) => [name, filters[name].value]).filter(([, v]) => v));

function setFilters(choices) {
  for (const name of FILTER_NAMES) filters[name].value = choices[name] ?? "";
  // A value that this report does not have leaves no option chosen.
  for (const name of Object.keys(FACETS)) filters[name].value ||= "";
}

const describeFilters = () =>
  Object.entries(chosenFilters())
    .map(([name, value]) => `${name}: ${value}`)
    .join(", ");
