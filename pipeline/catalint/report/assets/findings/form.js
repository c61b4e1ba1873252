// The bar under a finding, in which a reviewer decides.

const VERDICTS = {
  accepted: { label: "Accept", hint: "What shows that the correction is right?" },
  dismissed: { label: "Dismiss", hint: "Why is the catalog right as it stands?" },
  reported: { label: "Reported to publisher", hint: "To whom, when, and under which reference?" },
};
const NO_REASON = "Give a reason, for whoever reads this next.";
const NO_DECISION = { status: "open", reason: "", corrections: [] };

const isCorrectionOf = (cell) => (correction) =>
  Object.entries(cell.key).every(([name, value]) => correction[name] === value);

// No separators: 1,250 is two different numbers to the readers of these catalogs.
function valueFault(text, cell) {
  if (!/^-?(\d{1,15}(\.\d{1,15})?|\.\d{1,15})$/.test(text))
    return "Write a plain number, with a decimal point and no thousands separator.";
  const signed = /^[-−–+]/.test(cell.key.printed) || cell.expected.startsWith("-");
  if (Number(text) < 0 && !signed) return "The printed value is positive, so this cannot be negative.";
  return text === cell.key.printed ? "That is the printed value. Dismiss the finding instead." : "";
}

function correctionRow(cell, ticked, earlier) {
  const name = `${cell.name}, printed ${cell.key.printed}`;
  const tick = html("input", { type: "checkbox", checked: ticked, "aria-label": `Correct ${name}` });
  const input = html("input", {
    value: earlier?.value ?? cell.expected,
    inputmode: "decimal",
    autocomplete: "off",
    "aria-label": `Value for ${name}`,
    oninput: () => (tick.checked = input.value !== ""),
  });
  const node = html(
    "tr",
    {},
    html("td", {}, html("label", {}, tick, cell.name)),
    html("td", { class: "place" }, cell.places.join(", ")),
    html("td", { class: "number" }, cell.key.printed, " →"),
    html("td", {}, input, " ", cell.unit),
  );
  return { cell, tick, input, node };
}

// Only a firm suggestion is ticked. A guess, or one of several candidates, is the reviewer's to choose.
function correctionRows(finding, { corrections }) {
  return finding.cells.map((cell) => {
    const earlier = corrections.find(isCorrectionOf(cell));
    const ticked = corrections.length ? !!earlier : finding.firm && cell.suspect;
    return correctionRow(cell, ticked, earlier);
  });
}

function correctionsView(rows) {
  const table = (some) => html("table", {}, some.map((row) => row.node));
  const suspects = rows.filter((row) => row.cell.suspect);
  const others = rows.filter((row) => !row.cell.suspect);
  // One print of each value is enough: correcting it corrects the value in every language.
  const names = new Set();
  const suggested = suspects.filter(({ cell }) => {
    const name = `${cell.name} ${cell.key.occurrence}`;
    return cell.expected && !(cell.key.part_number && names.has(name)) && names.add(name);
  });
  const tickAll = () => suggested.forEach((row) => (row.tick.checked = true));
  return html(
    "div",
    { class: "corrections" },
    suggested.length > 2 && button("Tick every suggestion", tickAll, { class: "link" }),
    table(suspects),
    others.length > 0 &&
      html(
        "details",
        { open: others.some((row) => row.tick.checked) },
        html("summary", {}, "Correct a cell of the evidence"),
        table(others),
      ),
  );
}

function signedReason(hint, earlier, cancel) {
  const reason = html("input", { name: "reason", value: earlier, placeholder: hint, autocomplete: "off" });
  const author = html("input", { name: "author", value: lastAuthor, placeholder: "optional" });
  const node = html(
    "div",
    { class: "reason" },
    html("label", {}, "Reason", reason),
    html("button", { class: "primary" }, "Save"),
    button("Cancel", cancel),
    html("label", { class: "author" }, "Your name", author),
  );
  return { reason, node, read: () => ({ reason: reason.value.trim(), ...signature(author.value) }) };
}

function decisionForm(finding, status, cancel) {
  const earlier = decisionOn(finding);
  const rows = status === "accepted" ? correctionRows(finding, earlier) : [];
  const problem = html("p", { class: "problem", role: "alert" });
  const earlierReason = earlier.status === status ? earlier.reason : "";
  const { reason, node, read } = signedReason(VERDICTS[status].hint, earlierReason, cancel);
  const refuse = (field, text) => {
    problem.textContent = text;
    field.closest("details")?.setAttribute("open", "");
    field.focus();
  };
  const onsubmit = (event) => {
    event.preventDefault();
    const ticked = rows.filter((row) => row.tick.checked);
    if (!ticked.length && rows[0]?.cell.suspect)
      return refuse(rows[0].tick, "Tick the cell that is wrong, and give its value.");
    for (const { cell, input } of ticked) {
      const fault = valueFault(input.value.trim(), cell);
      if (fault) return refuse(input, fault);
    }
    if (!reason.value.trim()) return refuse(reason, NO_REASON);
    const corrections = ticked.map(({ cell, input }) => ({ ...cell.key, value: Number(input.value) }));
    decide([[finding, { status, corrections, ...read() }]]);
    moveToUndecided();
  };
  return html(
    "form",
    { onsubmit, onkeydown: (event) => event.key === "Escape" && cancel() },
    rows.length > 0 && correctionsView(rows),
    node,
    problem,
  );
}

// `formFor` takes a status, and the function that closes the form.
function verdictBar(formFor, ...more) {
  const slot = html("div");
  const choose = (chosen) => {
    for (const [status, node] of choices) node.setAttribute("aria-expanded", status === chosen);
    slot.replaceChildren();
    if (!chosen) return $("#detail").focus({ preventScroll: true });
    slot.append(formFor(chosen, () => choose(null)));
    slot.querySelector("[name=reason]").focus({ preventScroll: true });
  };
  const choices = Object.entries(VERDICTS).map(([status, { label }]) => {
    const attributes = { class: status, "aria-expanded": "false", "aria-keyshortcuts": status[0] };
    return [status, button(label, () => choose(status), attributes)];
  });
  const verdicts = html("div", { class: "verdicts" }, choices.map(([, node]) => node), more);
  return html("div", { class: "decide", role: "group", "aria-label": "Decision" }, verdicts, slot);
}

function decisionBar(finding) {
  const back = (label, decision) => button(label, () => decide([[finding, decision]]), { class: "link" });
  const undo = drafts.has(finding.id)
    ? back("Undo", published(finding))
    : finding.status !== "open" && back("Withdraw", NO_DECISION);
  return verdictBar((status, cancel) => decisionForm(finding, status, cancel), undo);
}
