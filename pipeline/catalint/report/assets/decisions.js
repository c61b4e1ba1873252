// Decisions made in the page. They wait in the browser's storage until a report shows them merged.

const STORAGE_PREFIX = "catalint.v1.";
const EXPORT_NAME = "catalint-decisions.yaml";

const drafts = new Map();
let unsaved = false;

function published(finding) {
  const corrections = finding.cells
    .filter((cell) => cell.corrected !== null)
    .map((cell) => ({ ...cell.key, value: cell.corrected }));
  return { status: finding.status, reason: finding.reason, corrections };
}

const decisionOn = (finding) => drafts.get(finding.id) ?? published(finding);
const gist = ({ status, reason, corrections }) => JSON.stringify([status, reason, corrections]);

function store(id, draft) {
  try {
    if (draft) localStorage.setItem(STORAGE_PREFIX + id, JSON.stringify(draft));
    else localStorage.removeItem(STORAGE_PREFIX + id);
  } catch {
    unsaved = true;
    notify("no-storage", "This browser keeps nothing for this page. Export before you leave it.");
  }
}

function storedDrafts() {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(STORAGE_PREFIX))
      .map((key) => [key.slice(STORAGE_PREFIX.length), JSON.parse(localStorage.getItem(key))]);
  } catch {
    return [];
  }
}

function loadDrafts() {
  const lapsed = [];
  drafts.clear();
  for (const [id, draft] of storedDrafts()) {
    const finding = FINDINGS.get(id);
    if (finding && gist(draft) === gist(published(finding))) store(id, null);
    else if (finding?.checksum === draft.checksum && draft.over === gist(published(finding)))
      drafts.set(id, draft);
    // Browsers share one storage among local files, so a draft may belong to another project.
    else if (finding || draft.sources.some((source) => DATA.sources.includes(source)))
      lapsed.push(id);
  }
  if (lapsed.length) tellOfLapsed(lapsed);
}

function tellOfLapsed(ids) {
  const forget = () => {
    for (const id of ids) store(id, null);
    $("#lapsed-drafts").remove();
  };
  notify(
    "lapsed-drafts",
    `Your decisions on ${ids.join(", ")} were made on another version of this report. `,
    "Those findings have changed or gone, so the decisions are not exported. ",
    button("Forget them", forget, { class: "link" }),
  );
}

function decide(finding, decision) {
  const over = gist(published(finding));
  const { checksum, sources } = finding;
  if (gist(decision) === over) drafts.delete(finding.id);
  else drafts.set(finding.id, { ...decision, checksum, sources, over });
  store(finding.id, drafts.get(finding.id));
  document.dispatchEvent(new CustomEvent("decided", { detail: finding }));
}

// A JSON string is a YAML string, once the characters that YAML forbids or folds are escaped.
const quoted = (text) =>
  JSON.stringify(text.toWellFormed?.() ?? text).replace(
    /[\u007f-\u00a0\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

function entryLines([id, { status, reason, checksum, corrections }]) {
  const mapping = (correction) =>
    Object.entries(correction)
      .map(([key, value]) => `${key}: ${typeof value === "string" ? quoted(value) : value}`)
      .join(", ");
  return [
    `  - finding: ${quoted(id)}`,
    `    status: ${status}`,
    `    reason: ${quoted(reason)}`,
    `    checksum: ${quoted(checksum)}`,
    corrections.length ? "    corrections:" : [],
    corrections.map((correction) => `      - {${mapping(correction)}}`),
  ];
}

function exportDrafts() {
  const command = `catalint review ${EXPORT_NAME}`;
  const entries = [...drafts].sort(([a], [b]) => (a < b ? -1 : 1)).map(entryLines);
  const lines = [`# To merge these: ${command}`, "schema_version: 1", "decisions:", entries, ""];
  const href = URL.createObjectURL(new Blob([lines.flat(Infinity).join("\n")]));
  html("a", { href, download: EXPORT_NAME }).click();
  unsaved = false;
  notify(
    "exported",
    `Exported ${counted(drafts.size, "decision")}. Move the file to the project and run `,
    html("code", {}, command),
    ", then ",
    html("code", {}, "catalint run"),
    ".",
  );
}

addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});
