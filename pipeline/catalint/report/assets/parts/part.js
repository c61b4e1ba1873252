// One part: its values with their evidence, a plot along its series, and the laws of that series.

const PRINTED_ORDER = "Place in the table";
const SIZES = ["shaft_diameter", "bore_diameter", "size"];

const rounded = (number) => (Math.abs(number) < 1e6 ? Number(number.toPrecision(6)) : Math.round(number));
const amount = (value, unit) =>
  typeof value === "number" ? `${rounded(value)} ${unit ?? ""}`.trim() : (value ?? "");

const statusView = ({ status, evidence }) => badge(status, evidence ? `verified by ${evidence}` : status);

function findingLink({ finding, suggestion, unit }) {
  const text = suggestion == null ? "See the finding" : `Probably ${amount(suggestion, unit)}`;
  return finding && html("a", { href: `#${finding}` }, text);
}

function verdictsView(verdicts) {
  const verdict = ({ rule, passed, confirms }) =>
    badge(confirms ? "verified" : passed ? "unchecked" : "disputed", `${confirms ? "confirmed by" : passed ? "passes" : "fails"} ${rule}`);
  return html("p", { class: "checks" }, verdicts.length ? verdicts.map(verdict) : "No check reads this value.");
}

function valueRows(value, isChosen, href) {
  const { name, label, raw, printedUnit, inferred, source, line, page } = value;
  const where = source && placeView(value, line ? `line ${line}` : page ? `p. ${page}` : source);
  const row = html(
    "tr",
    { class: isChosen && "chosen" },
    html("th", { scope: "row" }, html("a", { href }, name), label !== name && html("small", {}, label)),
    html("td", { class: typeof value.value === "number" ? "amount figure" : "amount" }, amount(value.value, value.unit)),
    html("td", {}, statusView(value), " ", findingLink(value)),
    html("td", {}, raw, " ", !/\p{L}/u.test(raw) && html("small", {}, printedUnit)),
    html("td", { title: source }, where),
  );
  const checks = [verdictsView(value.verdicts), inferred && html("small", {}, `Worked out: ${inferred}`)];
  return [row, isChosen && html("tr", { class: "chosen" }, html("td", { colspan: 5 }, checks))];
}

function choiceView(label, options, chosen, address) {
  const onchange = ({ target }) => (location.hash = address(target.value));
  const option = ([value, text]) => html("option", { value, selected: `${value}` === `${chosen}` }, text);
  return html("label", {}, label, html("select", { onchange, name: label }, options.map(option)));
}

// The other parts are taken at the same operating point; where few have that, at their first.
function seriesPlot(part, siblings, pointsOf, { condition }, y, x) {
  const everyPoint = siblings.map(pointsOf);
  const alike = everyPoint.map((points) => points.find((point) => point.condition === condition));
  const isShared = 2 * alike.filter(Boolean).length > siblings.length;
  const points = siblings.flatMap((sibling, index) => {
    const { values = [] } = alike[index] ?? (isShared ? {} : everyPoint[index][0]);
    const like = (own) => values.find((v) => v.quantity === own.quantity && v.unit === own.unit);
    const [across, up] = [x ? like(x) : { value: index + 1 }, like(y)];
    if (typeof across?.value !== "number" || typeof up?.value !== "number") return [];
    const href = partAddress(sibling, { quantity: y.quantity, along: x?.quantity ?? PRINTED_ORDER });
    const marks = { suspect: up.status === "disputed", chosen: sibling === part, href };
    return { label: sibling.number, x: across.value, y: up.value, expected: up.suggestion, ...marks };
  });
  const title = ({ name, unit }) => (unit ? `${name}, ${unit}` : name);
  return points.length > 1
    ? plotView({ x: x ? title(x) : PRINTED_ORDER, y: title(y), points })
    : html("p", { class: "none" }, "No other part of the series has this as a number.");
}

function lawsView(laws) {
  const law = ({ rule, statement, holds, misses }) =>
    html(
      "li",
      {},
      html("b", {}, rule),
      badge(misses ? "disputed" : "verified", `holds in ${holds} of ${counted(holds + misses, "row")}`),
      html("p", {}, statement),
    );
  const none = html("p", { class: "none" }, "No law confirms a value of this series.");
  return laws.length ? html("ul", { class: "laws" }, laws.map(law)) : none;
}

function partView(part, pointsOf, inventory, choices) {
  const { group } = part;
  const points = pointsOf(part);
  const point = points[choices.point - 1] ?? points[0];
  const numbers = point.values.filter(({ value }) => typeof value === "number");
  const valueOf = (quantity, among = point.values) => among.find((v) => v.quantity === quantity);
  const chosen = valueOf(choices.quantity) ?? valueOf(group.rated) ?? numbers[0];
  const size = SIZES.map((name) => valueOf(name, numbers)).find((v) => v && v !== chosen);
  const along = choices.along ? valueOf(choices.along, numbers) : size;
  const address = (changes) => partAddress(part, { ...choices, ...changes });
  const same = (other, ...names) => names.every((name) => other[name] === group[name]);
  const siblings = inventory.parts.filter((p) => same(p.group, "series", "kind", "edition", "material"));
  const tags = [spoken(group.kind), group.series, group.manufacturer, group.material];
  const options = numbers.map(({ quantity, name }) => [quantity, name]);
  const conditions = points.map(({ condition }, index) => [index + 1, condition || `point ${index + 1}`]);
  const rows = point.values.map((v) => valueRows(v, v === chosen, address({ quantity: v.quantity })));
  return html(
    "article",
    { "aria-label": `Part ${part.number}` },
    html(
      "header",
      {},
      html("p", { class: "tags" }, badge(part.status), tags.map((tag) => tag && html("span", {}, tag))),
      html("h2", {}, part.number),
      html("p", { class: "grounds" }, "From ", placeView({ source: group.source }), `, edition ${group.edition}.`),
      !group.preferred && html("p", { class: "caution" }, "Another print of this number takes precedence in parts.csv."),
    ),
    html(
      "div",
      { class: "part-columns" },
      section(
        "Values",
        points.length > 1 &&
          html("p", { class: "choices" }, choiceView("Operating point", conditions, choices.point, (n) => address({ point: n }))),
        scroller(
          html("table", { class: "plain values" }, headRow("Quantity", "Value", "Status", "Printed", "Where"), html("tbody", {}, rows)),
        ),
      ),
      html(
        "div",
        {},
        numbers.includes(chosen) &&
          section(
            "Along its series",
            html(
              "p",
              { class: "choices" },
              choiceView("Plot", options, chosen.quantity, (quantity) => address({ quantity })),
              choiceView("by", [[PRINTED_ORDER, PRINTED_ORDER], ...options], along?.quantity, (q) => address({ along: q })),
            ),
            seriesPlot(part, siblings, pointsOf, point, chosen, along),
          ),
        section("Laws of its table", lawsView(inventory.laws.filter((law) => same(law, "source", "kind", "series")))),
      ),
    ),
  );
}
