// One finding in full: the claim, then what a reviewer needs in order to judge it.

// More rows than this would push the plot out of sight, so it goes first.
const ROWS_BEFORE_PLOT = 10;

function changeView(cell, value) {
  return html(
    "li",
    {},
    html("span", {}, cell.name),
    html("del", {}, cell.key.printed),
    " → ",
    html("ins", {}, String(value)),
    cell.unit && ` ${cell.unit}`,
  );
}

function decisionView(finding) {
  const { status, reason, author, date, corrections } = decisionOn(finding);
  const pending = drafts.has(finding.id);
  if (status === "open" && !pending) return null;
  const until = served.saveDrafts ? "it is saved" : "you export and merge it";
  const changes = corrections.map((correction) =>
    changeView(
      finding.cells.find((cell) => isCorrectionOf(cell)(correction)),
      correction.value,
    ),
  );
  return html(
    "div",
    { class: `decision ${status}` },
    html(
      "p",
      {},
      html("b", {}, status === "open" ? "withdrawn" : status),
      html("span", { class: "why" }, reason),
      html("span", { class: "signature" }, [author, date].filter(Boolean).join(", ")),
      pending && html("small", {}, `Kept in this browser until ${until}`),
    ),
    changes.length > 0 && html("ul", { class: "changes" }, changes),
  );
}

function workingView({ rule, text, unit, printed, computed, passed }, finding) {
  const side = (name, range) =>
    range && [html("dt", {}, name), html("dd", {}, range.text, " ", html("small", {}, unit))];
  return html(
    "li",
    { class: passed ? "passed" : "" },
    html("p", {}, passed && html("b", {}, "Passed: "), text, rule !== finding.rule && html("small", {}, rule)),
    html("dl", {}, side("printed", printed), side("computed", computed)),
    printed && computed && rangeBars(printed, computed),
  );
}

function findingView(finding) {
  const { id, severity, kind, rule, series, slip, message, workings, plot, witnesses } = finding;
  const excerpts = (title, some) =>
    some.length > 0 && section(title, html("div", { class: "excerpts" }, some.map(excerptView)));
  const tags = [...new Set([kind, rule, series, slip])].filter(Boolean).map((tag) => html("span", {}, tag));
  const [, claim = message, grounds] = message.match(/^(.{20,}?\S\S\.) (\P{Ll}.*)$/su) ?? [];
  const suspects = finding.excerpts.filter((excerpt) => excerpt.suspect);
  const chart = plot && section("In its series", plotView(plot));
  const steps = workings.map((working) => workingView(working, finding));
  const calculation = steps.length > 0 && section("Calculation", html("ul", { class: "workings" }, steps));
  const long = suspects.flatMap((excerpt) => excerpt.rows ?? []).length > ROWS_BEFORE_PLOT;
  return html(
    "article",
    { class: severity, "aria-label": `Finding ${id}` },
    html(
      "header",
      {},
      html(
        "p",
        { class: "tags" },
        html("span", { class: "severity" }, severity),
        finding.new && html("span", { class: "new", title: "Since the last release" }, "new"),
        tags,
        finding.parts.length === 1 &&
          html("a", { class: "part", href: addressOf("parts", { search: finding.parts[0] }) }, "Show the part"),
        html("a", { href: `#${id}`, title: "Link to this finding" }, id),
      ),
      html("h2", {}, claim),
      grounds && html("p", { class: "grounds" }, grounds),
      decisionView(finding),
    ),
    long && chart,
    excerpts("As printed", suspects),
    html("div", { class: "abreast" }, !long && chart, calculation),
    witnesses && section("Side by side", witnessesView(witnesses)),
    excerpts("Evidence", finding.excerpts.filter((excerpt) => !excerpt.suspect)),
  );
}
