// Searching, filtering and sorting the parts. Only the top of the list is built.

const PARTS_AT_A_TIME = 100;
const DOUBTS_FIRST = ["disputed", "incomplete", "unchecked", "corrected", "verified"];
const GROUP_FACETS = ["kind", "manufacturer", "series", "source"];
const PART_FILTERS = ["search", ...GROUP_FACETS, "status", "sort"];

// Ratings in different units cannot be compared, so each unit has its own run. The unrated are last.
const byRating = (sign) => (a, b) =>
  (a.rating === null) - (b.rating === null) ||
  (a.group.unit < b.group.unit ? -1 : +(a.group.unit > b.group.unit)) ||
  sign * (a.rating - b.rating);

const PART_ORDERS = {
  number: (a, b) => collator.compare(a.number, b.number),
  rating: byRating(1),
  strongest: byRating(-1),
  status: (a, b) => DOUBTS_FIRST.indexOf(a.status) - DOUBTS_FIRST.indexOf(b.status),
};

const partFilters = $("#part-filters").elements;
const partList = { inventory: null, sorted: {}, filters: null, parts: [], current: null, choices: {} };

const chosenPartFilters = () => Object.fromEntries(PART_FILTERS.map((name) => [name, partFilters[name].value]));

function partAddress({ number, group }, { quantity, along, point } = {}) {
  const part = { part: number, edition: group.edition, of: group.kind };
  return addressOf("parts", { ...chosenPartFilters(), ...part, quantity, along, point });
}

function fillPartFilters({ groups }) {
  for (const name of GROUP_FACETS) {
    const found = [...new Set(groups.map((group) => group[name]))].filter(Boolean).sort(collator.compare);
    for (const value of found) partFilters[name].add(new Option(name === "kind" ? spoken(value) : value, value));
    partFilters[name].hidden = !found.length;
  }
  for (const status of DOUBTS_FIRST) partFilters.status.add(new Option(status, status));
}

// As in parts.csv; with a source chosen, all that it lists. The number that was typed comes first.
function matchingParts(chosen) {
  const { inventory, sorted } = partList;
  const words = chosen.search.split(/\s+/).map(squeezed).filter(Boolean);
  const fits = (group) => GROUP_FACETS.every((name) => !chosen[name] || chosen[name] === group[name]);
  const groups = new Set(inventory.groups.filter((group) => (group.preferred || chosen.source) && fits(group)));
  sorted[chosen.sort] ??= chosen.sort ? inventory.parts.toSorted(PART_ORDERS[chosen.sort]) : inventory.parts;
  const found = sorted[chosen.sort].filter(
    ({ group, status, key }) =>
      groups.has(group) &&
      (!chosen.status || status === chosen.status) &&
      words.every((word) => key.includes(word) || group.terms.includes(word)),
  );
  const typed = words.join("");
  return [...found.filter(({ key }) => key === typed), ...found.filter(({ key }) => key !== typed)];
}

function partItem(part) {
  const { number, status, rating, group } = part;
  const about = [group.series, spoken(group.kind), group.material].filter(Boolean).join(" · ");
  const line = (...content) => html("span", { class: "meta" }, content);
  const link = html(
    "a",
    { href: partAddress(part) },
    line(html("b", {}, number), badge(status)),
    line(html("small", {}, about), html("small", { title: spoken(group.rated) }, amount(rating, group.unit))),
  );
  return html("li", {}, link);
}

function listMoreParts() {
  const list = $("#part-list ol");
  const shown = list.childElementCount;
  list.append(...partList.parts.slice(shown, shown + PARTS_AT_A_TIME).map(partItem));
  $("#part-list .more").hidden = list.childElementCount === partList.parts.length;
}

function listParts() {
  const chosen = chosenPartFilters();
  if (JSON.stringify(chosen) === partList.filters) return;
  partList.filters = JSON.stringify(chosen);
  partList.parts = matchingParts(chosen);
  refill($("#part-list ol"));
  listMoreParts();
  $("#part-list").scrollTop = 0;
  $("#part-list .empty").hidden = partList.parts.length > 0;
  $("#part-filters output").value = counted(partList.parts.length, "part");
  $("#part-filters [type=reset]").hidden = !Object.values(chosen).some(Boolean);
  for (const name of PART_FILTERS) partFilters[name].classList.toggle("set", !!chosen[name]);
}

async function showPart(part, choices) {
  const isOther = part !== partList.current;
  Object.assign(partList, { current: part, choices });
  $("#part-list [aria-current]")?.removeAttribute("aria-current");
  if (!part) return refill($("#part"));
  const index = partList.parts.indexOf(part);
  if (index === $("#part-list ol").childElementCount) listMoreParts();
  const link = $("#part-list ol").children[index]?.firstChild;
  link?.setAttribute("aria-current", "true");
  link?.scrollIntoView({ block: "nearest" });
  const pointsOf = await loadPoints(part);
  if (partList.choices !== choices) return;
  const focused = $("#part select:focus")?.name;
  const back = html("a", { href: addressOf("parts", chosenPartFilters()) }, "← All parts");
  refill($("#part"), html("nav", { class: "steps" }, back), partView(part, pointsOf, partList.inventory, choices));
  if (focused) $$("#part select").find(({ name }) => name === focused)?.focus();
  if (isOther) $("#part").scrollTop = 0;
}

async function openParts() {
  if (!partList.inventory) {
    const inventory = await loadInventory();
    if (!partList.inventory) fillPartFilters(inventory);
    partList.inventory = inventory;
  }
  // The address may have moved on while the parts were unpacked.
  const [target, choices] = readAddress();
  if (target !== "parts") return;
  for (const name of PART_FILTERS) {
    if (partFilters[name].value !== (choices[name] ?? "")) partFilters[name].value = choices[name] ?? "";
    partFilters[name].value ||= "";
  }
  listParts();
  const isWanted = ({ number, group }) =>
    number === choices.part && (choices.edition ?? group.edition) === group.edition && (choices.of ?? group.kind) === group.kind;
  const wanted = choices.part && partList.inventory.parts.find(isWanted);
  if (choices.part && !wanted) notify("unknown", `This report has no part ${choices.part}.`);
  if (!wanted || wanted !== partList.current || !document.body.matches(".detailed")) openDetail(!!wanted);
  await showPart(wanted || partList.parts[0], choices);
}

function refilterParts() {
  keepAddress("parts", chosenPartFilters());
  route();
}

function stepToPart(direction) {
  const next = partList.parts[partList.parts.indexOf(partList.current) + direction];
  if (!next) return;
  history.replaceState(null, "", partAddress(next, partList.choices));
  route();
  $("#part").focus({ preventScroll: true });
}

function startParts() {
  $("#part-filters").addEventListener("input", refilterParts);
  $("#part-filters").addEventListener("reset", () => (location.hash = "#parts"));
  $("#part-filters").addEventListener("submit", (event) => {
    event.preventDefault();
    loadInventory().then(() => stepToPart(0));
  });
  $("#part-list .more").addEventListener("click", listMoreParts);
  new IntersectionObserver(([more]) => more.isIntersecting && listMoreParts()).observe($("#part-list .more"));
}

VIEWS.parts = {
  start: startParts,
  open: openParts,
  keys: {
    j: () => stepToPart(1),
    k: () => stepToPart(-1),
    "/": () => partFilters.search.select(),
    f: () => partList.current && (location.hash = addressOf("findings", { search: partList.current.number })),
  },
};
