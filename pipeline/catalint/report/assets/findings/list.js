// Ties the list of findings, the open one, the address and the keyboard together.

const items = new Map($$("#list li").map((item, index) => [DATA.findings[index], item]));
let listed = DATA.findings;
let current = null;

function showStatus(finding) {
  const { status } = decisionOn(finding);
  Object.assign(items.get(finding).querySelector(".status"), {
    className: `status ${status}`,
    textContent: status,
  });
}

function showProgress() {
  const due = DATA.findings.filter((finding) => finding.severity !== "info");
  const decided = due.filter((finding) => decisionOn(finding).status !== "open").length;
  $("#progress").hidden = !due.length;
  $("#progress span").textContent = `${decided} of ${due.length} decided`;
  Object.assign($("#progress progress"), { max: due.length || 1, value: decided });
  $("#export").disabled = !drafts.size;
  $("#export").textContent = `Export ${drafts.size ? counted(drafts.size, "decision") : "decisions"}`;
}

function show(finding) {
  items.get(current)?.firstChild.removeAttribute("aria-current");
  current = finding;
  if (!finding) return refill($("#detail"));
  items.get(finding).firstChild.setAttribute("aria-current", "true");
  items.get(finding).scrollIntoView({ block: "nearest" });
  const steps = html(
    "nav",
    { class: "steps", "aria-label": "Other findings" },
    html("a", { href: "#findings" }, "← All findings"),
    button("Previous", () => step(-1)),
    button("Next", () => step(1)),
  );
  refill($("#detail"), steps, findingView(finding), !finding.lapsed && decisionBar(finding));
  $("#detail").scrollTop = 0;
  revealMarks($("#detail"));
}

function applyFilters() {
  listed = matchingFindings();
  const kept = new Set(listed);
  for (const [finding, item] of items) item.hidden = !kept.has(finding);
  const filtered = describeFilters() !== "";
  const total = counted(items.size, "finding");
  $("#filters output").value = filtered ? `${listed.length.toLocaleString("en")} of ${total}` : total;
  $("#filters [type=reset]").hidden = !filtered;
  $("#many").disabled = listed.length < 2;
  $("#empty").hidden = listed.length > 0;
  const search = filters.search.value.trim();
  $("#empty a").href = addressOf("parts", { search });
  $("#empty a").textContent = search && `Look for “${search}” among the parts.`;
  for (const name of Object.keys(FACETS)) filters[name].classList.toggle("set", !!filters[name].value);
  for (const tile of $$("[data-severity]"))
    tile.setAttribute("aria-pressed", tile.dataset.severity === filters.severity.value);
}

// The address follows, so that a reload keeps the filters, and no finding that they leave out.
function refilter() {
  applyFilters();
  const stays = listed.includes(current) && readAddress()[0] === current.id;
  keepAddress(stays ? current.id : "findings", chosenFilters());
  if (!stays || $("#detail .many")) route();
}

// An address without filters keeps those that are set, unless they hide its finding.
function openFindings(choices, target) {
  const finding = FINDINGS.get(target);
  if (!finding && target.startsWith("F-"))
    notify("unknown", `This report has no finding ${target}. Its value may have changed.`);
  const filter = (wanted) => {
    setFilters(wanted);
    applyFilters();
  };
  const differs = FILTER_NAMES.some((name) => (choices[name] ?? "") !== filters[name].value);
  if (Object.keys(choices).length && differs) filter(choices);
  if (finding && !listed.includes(finding)) filter({});
  if (location.hash) keepAddress(finding?.id ?? "findings", chosenFilters());
  show(finding ?? (listed.includes(current) ? current : listed[0]));
  if (finding && document.activeElement !== filters.search) $("#detail").focus({ preventScroll: true });
  openDetail(!!finding);
}

function moveTo(finding) {
  if (!finding) return;
  keepAddress(finding.id, chosenFilters());
  route();
  $("#detail").focus({ preventScroll: true });
}

const step = (direction) => moveTo(listed[listed.indexOf(current) + direction]);

function moveToUndecided() {
  const later = listed.slice(listed.indexOf(current) + 1);
  moveTo(later.find((finding) => decisionOn(finding).status === "open"));
}

// A decided finding stays listed until the filters change, so that the reviewer keeps their place.
function showDecisions(findings) {
  findings.forEach(showStatus);
  showProgress();
  show(current);
  $("#detail").focus({ preventScroll: true });
}

// Paper gets every listed finding in full; the screen builds only the one that is open.
function preparePrint() {
  if (document.body.dataset.view === "parts") return;
  const note = describeFilters() && `${$("#filters output").value} (${describeFilters()})`;
  refill($("#printed"), note && html("p", {}, note), listed.map(findingView));
}

function showDrafts() {
  loadDrafts();
  DATA.findings.forEach(showStatus);
  showProgress();
}

function tellOfLapses() {
  const lapses = DATA.findings.filter((finding) => finding.lapsed);
  const links = lapses.map(({ id }) => [" ", html("a", { href: `#${id}` }, id)]);
  if (lapses.length)
    notify("lapsed", `${counted(lapses.length, "decision")} lapsed, and no longer applied:`, links);
}

function startFindings() {
  $("#filters").addEventListener("input", refilter);
  $("#filters").addEventListener("submit", (event) => {
    event.preventDefault();
    step(0);
  });
  $("#filters").addEventListener("reset", () => {
    setFilters({});
    refilter();
  });
  $("#counts").addEventListener("click", ({ target }) => {
    const severity = target.closest("[data-severity]")?.dataset.severity;
    if (!severity) return;
    const undo = filters.severity.value === severity && document.body.dataset.view === "findings";
    filters.severity.value = undo ? "" : severity;
    refilter();
  });
  $("#many").addEventListener("click", showMany);
  $("#export").addEventListener("click", exportDrafts);
  addEventListener("storage", showDrafts);
  addEventListener("beforeprint", preparePrint);
  addEventListener("afterprint", () => refill($("#printed")));
  showDrafts();
  fillFilters();
  applyFilters();
  tellOfLapses();
}

const pressing = (key) => () => $(`#findings [aria-keyshortcuts=${key}]`)?.click();

VIEWS.findings = {
  start: startFindings,
  open: openFindings,
  keys: {
    j: () => step(1),
    k: () => step(-1),
    "/": () => filters.search.select(),
    ...Object.fromEntries([..."adrm"].map((key) => [key, pressing(key)])),
  },
};
