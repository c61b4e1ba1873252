// One decision on many of the listed findings.

// Null where a reviewer must choose the cell or its value, which is done one finding at a time.
function firmCorrections(finding) {
  const suspects = finding.cells.filter((cell) => cell.suspect);
  const firm = finding.firm && suspects.every((cell) => !valueFault(cell.expected, cell));
  if (finding.rule === "unsound-correction" || (suspects.length && !firm)) return null;
  return suspects.map((cell) => ({ ...cell.key, value: Number(cell.expected) }));
}

function manyForm(ticked, status, cancel) {
  const problem = html("p", { class: "problem", role: "alert" });
  const { reason, node, read } = signedReason(VERDICTS[status].hint, "", cancel);
  const onsubmit = (event) => {
    event.preventDefault();
    const correctionsOf = (finding) => (status === "accepted" ? firmCorrections(finding) : []);
    const unsure = ticked().filter((finding) => !correctionsOf(finding));
    if (!ticked().length) problem.textContent = "Tick the findings to decide.";
    else if (unsure.length)
      problem.textContent =
        `No firm suggestion can be accepted for ${counted(unsure.length, "finding")}, such as ` +
        `${unsure[0].id}. Untick those without one, and decide each by itself.`;
    else if (!reason.value.trim()) problem.textContent = NO_REASON;
    else {
      const signed = read();
      decide(ticked().map((f) => [f, { status, corrections: correctionsOf(f), ...signed }]));
    }
  };
  return html("form", { onsubmit, onkeydown: (event) => event.key === "Escape" && cancel() }, node, problem);
}

function showMany() {
  const ticks = new Map(
    listed
      .filter((finding) => !finding.lapsed)
      .map((f) => [f, html("input", { type: "checkbox", checked: decisionOn(f).status === "open" })]),
  );
  const ticked = () => [...ticks].filter(([, tick]) => tick.checked).map(([finding]) => finding);
  const title = html("h2");
  const count = () => (title.textContent = `Decide ${counted(ticked().length, "finding")} at once`);
  const only = (label, wanted) => {
    const choose = () => {
      for (const [finding, tick] of ticks) tick.checked = !!wanted(finding);
      count();
    };
    return button(label, choose, { class: "link" });
  };
  const row = ([finding, tick]) => {
    const { status } = decisionOn(finding);
    const text = html("span", {}, status !== "open" && [badge(status), " "], finding.message);
    const severity = html("span", { class: "severity" }, finding.severity);
    return html("li", { class: finding.severity }, html("label", {}, tick, severity, text));
  };
  const choices = [only("all", () => true), only("none", () => false), only("those with a firm suggestion", firmCorrections)];
  refill(
    $("#detail"),
    html(
      "article",
      { class: "many", onchange: count },
      button("Close", route, { class: "close" }),
      title,
      html("p", {}, "Tick", choices),
      html("ul", {}, [...ticks].map(row)),
    ),
    verdictBar((status, cancel) => manyForm(ticked, status, cancel)),
  );
  count();
  $("#detail").scrollTop = 0;
  $("#detail").focus({ preventScroll: true });
  openDetail(true);
}
