// Ties the list, the open finding, the address bar and the keyboard together.

const items = new Map(
  [...document.querySelectorAll("#list li")].map((item, index) => [DATA.findings[index], item]),
);
const narrow = matchMedia("(max-width: 860px)");
let listed = DATA.findings;
let current = null;

function showStatus(finding) {
  const { status } = decisionOn(finding);
  const badge = items.get(finding).querySelector(".status");
  badge.className = `status ${status}`;
  badge.textContent = status;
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
  $("#detail").replaceChildren();
  if (!finding) return;
  items.get(finding).firstChild.setAttribute("aria-current", "true");
  items.get(finding).scrollIntoView({ block: "nearest" });
  const steps = html(
    "nav",
    { class: "steps", "aria-label": "Other findings" },
    html("a", { href: "#findings" }, "← All findings"),
    button("Previous", () => step(-1)),
    button("Next", () => step(1)),
  );
  fill($("#detail"), {}, [steps, findingView(finding), !finding.lapsed && decisionBar(finding)]);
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
  $("#empty").hidden = listed.length > 0;
  for (const name of Object.keys(FACETS)) filters[name].classList.toggle("set", !!filters[name].value);
  for (const tile of document.querySelectorAll("[data-severity]"))
    tile.setAttribute("aria-pressed", tile.dataset.severity === filters.severity.value);
}

// The address follows, so that a reload does not return to a finding that was filtered out.
function refilter() {
  applyFilters();
  if (!listed.includes(current) || document.body.dataset.view === "coverage") {
    history.replaceState(null, "", "#findings");
    route();
  }
}

function clearFilters() {
  for (const name of ["search", ...Object.keys(FACETS)]) filters[name].value = "";
}

function route() {
  const target = location.hash.slice(1);
  const finding = FINDINGS.get(target);
  document.body.dataset.view = finding ? "finding" : target === "coverage" ? "coverage" : "list";
  if (target === "coverage") return $("#coverage").focus({ preventScroll: true });
  if (!finding && target.startsWith("F-"))
    notify("unknown", `This report has no finding ${target}. Its value may have changed.`);
  if (finding && !listed.includes(finding)) {
    clearFilters();
    applyFilters();
  }
  show(finding ?? (listed.includes(current) ? current : listed[0]));
  if (finding) $("#detail").focus({ preventScroll: true });
  if (finding && narrow.matches) scrollTo(0, 0);
}

function step(direction) {
  const next = listed[listed.indexOf(current) + direction];
  if (!next) return;
  history.replaceState(null, "", `#${next.id}`);
  route();
}

// A decided finding stays listed until the filters change, so that the reviewer keeps their place.
function onDecided({ detail: finding }) {
  showStatus(finding);
  showProgress();
  show(finding);
  $("#detail").focus({ preventScroll: true });
}

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.matches("input, select") || document.body.dataset.view === "coverage") return;
  const choose = () => $(`#detail [aria-keyshortcuts=${event.key}]`)?.click();
  const actions = {
    j: () => step(1),
    k: () => step(-1),
    "/": () => filters.search.focus(),
    a: choose,
    d: choose,
    r: choose,
  };
  if (!Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]();
}

// Paper gets every listed finding in full; the screen builds only the one that is open.
function preparePrint() {
  const note = describeFilters() && `${$("#filters output").value} (${describeFilters()})`;
  $("#printed").replaceChildren();
  fill($("#printed"), {}, [note && html("p", {}, note), listed.map(findingView)]);
}

function showDrafts() {
  loadDrafts();
  DATA.findings.forEach(showStatus);
  showProgress();
}

$("#filters").addEventListener("input", refilter);
$("#filters").addEventListener("submit", (event) => {
  event.preventDefault();
  step(0);
});
$("#filters").addEventListener("reset", () => {
  clearFilters();
  refilter();
});
$("#counts").addEventListener("click", ({ target }) => {
  const severity = target.closest("[data-severity]")?.dataset.severity;
  if (!severity) return;
  filters.severity.value = filters.severity.value === severity ? "" : severity;
  refilter();
});
$("#export").addEventListener("click", exportDrafts);
document.addEventListener("decided", onDecided);
document.addEventListener("keydown", onKey);
addEventListener("hashchange", route);
addEventListener("storage", showDrafts);
addEventListener("beforeprint", preparePrint);
addEventListener("afterprint", () => $("#printed").replaceChildren());

showDrafts();
fillFilters();
makeSortable();
applyFilters();
route();
const lapses = DATA.findings.filter((finding) => finding.lapsed);
if (lapses.length) {
  const links = lapses.map(({ id }) => [" ", html("a", { href: `#${id}` }, id)]);
  notify("lapsed", `${counted(lapses.length, "decision")} lapsed, and no longer applied:`, links);
}
