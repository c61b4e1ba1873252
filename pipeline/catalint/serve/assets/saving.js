// Decisions go straight to decisions.yaml. Until they are there, they wait in the browser as drafts.

"use strict";

let saving = Promise.resolve();

function markSaved(id, draft) {
  const finding = FINDINGS.get(id);
  const { status, reason, author, date, corrections } = draft;
  const shown = decisionOn(finding);
  Object.assign(finding, { status, reason, author, date });
  for (const cell of finding.cells) cell.corrected = corrections.find(isCorrectionOf(cell))?.value ?? null;
  // The reviewer may have changed their mind while it was on its way.
  if (shown === draft) drafts.delete(id);
  else drafts.set(id, { ...draft, ...shown, over: gist(published(finding)) });
  store(id, drafts.get(id));
  showStatus(finding);
}

async function sendDrafts() {
  const sent = [...drafts];
  if (!sent.length) return;
  const entry = ([finding, { status, reason, author, date, checksum, corrections }]) => ({
    finding, status, reason, author, checksum, corrections,
    date: date || null,
  });
  try {
    const { warnings } = await send("decisions", { decisions: sent.map(entry) });
    for (const [id, draft] of sent) markSaved(id, draft);
    unsaved = false;
    $("#unsaved")?.remove();
    if (warnings.length) notify("objections", warnings.join(" "));
    $("#apply").hidden = false;
    if (!$("#detail form, #detail .many") && sent.some(([id]) => id === current?.id)) show(current);
    if (drafts.size) served.saveDrafts();
  } catch (error) {
    tellOfDrafts(`Not saved: ${error.message}.`);
  }
  showProgress();
}

function tellOfDrafts(cause) {
  const waiting = `This browser keeps ${counted(drafts.size, "decision")} that decisions.yaml lacks.`;
  const [save, keep] = [["Save now", served.saveDrafts], ["Export", exportDrafts]].map(([label, act]) =>
    button(label, act, { class: "link" }),
  );
  notify("unsaved", `${cause} ${waiting} `, save, keep);
}

served.saveDrafts = () => (saving = saving.then(sendDrafts));

// The server runs again when the page is loaded, if anything has changed.
const applyDecisions = () => saving.then(() => location.reload());
const applying = { id: "apply", class: "primary", hidden: true, title: "The decisions are saved. Run again to apply them." };
$("#export").hidden = true;
$("#export").after(button("Saved: run again", applyDecisions, applying));
addEventListener("load", () => drafts.size && tellOfDrafts(""));
