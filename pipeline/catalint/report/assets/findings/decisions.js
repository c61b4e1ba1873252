// Decisions made in the page. They wait in the browser's storage until a report shows them merged.

const STORAGE_PREFIX = "catalint.v1.";
const AUTHOR_KEY = "catalint.author";
const EXPORT_NAME = "catalint-decisions.yaml";

const drafts = new Map();
let unsaved = false;

function published(finding) {
  const corrections = finding.cells
    .filter((cell) => cell.corrected !== null)
    .map((cell) => ({ ...cell.key, value: cell.corrected }));
  const { status, reason, author, date } = finding;
  return { status, reason, author, date, corrections };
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

// Takes pairs of a finding and its decision.
function decide(decisions) {
  for (const [finding, decision] of decisions) {
    const over = gist(published(finding));
    const { checksum, sources } = finding;
    if (gist(decision) === over) drafts.delete(finding.id);
    else drafts.set(finding.id, { ...decision, checksum, sources, over });
    store(finding.id, drafts.get(finding.id));
  }
  showDecisions(decisions.map(([finding]) => finding));
  served.saveDrafts?.();
}

let lastAuthor = "";
try {
  lastAuthor = localStorage.getItem(AUTHOR_KEY) ?? "";
} catch {
  // Without storage, the name lasts as long as the page.
}

function signature(author) {
  lastAuthor = author.trim();
  try {
    localStorage.setItem(AUTHOR_KEY, lastAuthor);
  } catch {
    // Storing the decision tells of it.
  }
  const now = new Date();
  const date = new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  return { author: lastAuthor, date };
}

// A JSON string is a YAML string, once the characters that YAML forbids or folds are escaped.
const quoted = (text) =>
  JSON.stringify(text.toWellFormed?.() ?? text).replace(
    /[\u007f-\u00a0\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

function entryLines([id, { status, reason, author, date, checksum, corrections }]) {
  const mapping = (correction) =>
    Object.entries(correction)
      .map(([key, value]) => `${key}: ${typeof value === "string" ? quoted(value) : value}`)
      .join(", ");
  return [
    `  - finding: ${quoted(id)}`,
    `    status: ${status}`,
    `    reason: ${quoted(reason)}`,
    author ? `    author: ${quoted(author)}` : [],
    date ? `    date: ${quoted(date)}` : [],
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
