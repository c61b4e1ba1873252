// The plot of a series, and the bars that set a printed range against a computed one.

const PLOT = { width: 540, height: 230, left: 60, right: 16, top: 26, bottom: 40 };
// Values that span more than this factor get a logarithmic axis, or the small ones would merge.
const LOG_SPAN = 60;
const MAX_LABELS = 3;

const tickText = (value) => value.toLocaleString("en", { maximumSignificantDigits: 6 });

function extent(values) {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

function linearTicks(low, high) {
  const rough = (high - low) / 7;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return Array.from({ length }, (_, index) => (first + index) * step + 0);
}

function logTicks(low, high) {
  const factors = high - low > 3 ? [1] : [1, 3];
  const ticks = [];
  for (let power = Math.floor(low); power <= high; power++)
    ticks.push(...factors.map((factor) => factor * 10 ** power));
  return ticks.filter((tick) => Math.log10(tick) >= low && Math.log10(tick) <= high);
}

function axis(values, from, to, log = false) {
  const warp = log ? Math.log10 : (value) => value;
  const [least, most] = extent(values).map(warp);
  const margin = 0.06 * (most - least || Math.abs(most) || 1);
  const [low, high] = [least - margin, most + margin];
  return {
    at: (value) => from + ((warp(value) - low) / (high - low)) * (to - from),
    ticks: (log ? logTicks : linearTicks)(low, high),
    note: log ? " (log scale)" : "",
  };
}

function isWide(values) {
  const [low, high] = extent(values);
  return low > 0 && high / low > LOG_SPAN;
}

// A point may be `chosen`, which marks it, and may have an `href`.
function plotView({ x: xLabel, y: yLabel, points }) {
  const { width, height, left, right, top, bottom } = PLOT;
  const xs = points.map((point) => point.x);
  const ys = points.flatMap((point) => [point.y, point.expected ?? point.y]);
  const x = axis(xs, left, width - right, isWide(xs));
  const y = axis(ys, height - bottom, top, isWide(ys));
  const expected = points.filter((point) => point.expected !== null);
  const suspects = points.filter((point) => point.suspect);
  const chosen = points.filter((point) => point.chosen);
  const text = (at, anchor, content, kind) =>
    svg("text", { x: at[0], y: at[1], "text-anchor": anchor, class: kind }, content);
  const line = (x1, y1, x2, y2, kind) => svg("line", { x1, y1, x2, y2, class: kind });
  const dot = (point, value, kind, r) => {
    const title = svg("title", {}, `${point.label}: ${tickText(value)}`);
    const circle = svg("circle", { cx: x.at(point.x), cy: y.at(value), r, class: kind }, title);
    return point.href ? svg("a", { href: point.href, tabindex: -1 }, circle) : circle;
  };
  const label = (point) => {
    const side = x.at(point.x) > width / 2 ? -1 : 1;
    const above = point.suspect && point.y >= (point.expected ?? point.y);
    const at = [x.at(point.x) + 8 * side, y.at(point.y) + (above ? -5 : 13)];
    return text(at, side < 0 ? "end" : "start", point.label, point.suspect ? "label" : "label chosen");
  };

  const chart = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `${yLabel} by ${xLabel}` },
    y.ticks.map((tick) => [
      line(left, y.at(tick), width - right, y.at(tick), "grid"),
      text([left - 8, y.at(tick) + 4], "end", tickText(tick)),
    ]),
    x.ticks.map((tick) => text([x.at(tick), height - bottom + 16], "middle", tickText(tick))),
    line(left, height - bottom, width - right, height - bottom, "axis"),
    text([0, 12], "start", yLabel + y.note),
    text([(left + width) / 2, height - 4], "middle", xLabel + x.note),
    expected.map((p) => line(x.at(p.x), y.at(p.y), x.at(p.x), y.at(p.expected), "deviation")),
    expected.map((point) => dot(point, point.expected, "expected", 4.5)),
    points.filter((point) => !point.suspect).map((point) => dot(point, point.y, "printed", 3)),
    suspects.map((point) => dot(point, point.y, "suspect", 4)),
    chosen.map((point) => [dot(point, point.y, "chosen", 6), !point.suspect && label(point)]),
    suspects.length <= MAX_LABELS && suspects.map(label),
  );
  const key = (kind, shown) => shown && html("span", { class: `key ${kind}` }, kind);
  const legend = [
    key("printed", suspects.length < points.length),
    key("suspect", suspects.length > 0),
    key("expected", expected.length > 0),
  ];
  return html("figure", { class: "plot" }, chart, html("figcaption", {}, legend));
}

function rangeBars(printed, computed) {
  const [width, least] = [132, 4];
  const ends = [...printed.ends, ...computed.ends].filter((end) => end !== null);
  const x = axis(ends, least, width - least);
  const apart = (a, b) => (a.ends[1] ?? Infinity) < (b.ends[0] ?? -Infinity);
  const bar = ({ ends: [low, high] }, y, kind) => {
    const [from, to] = [low === null ? 0 : x.at(low), high === null ? width : x.at(high)];
    const size = Math.max(to - from, least);
    return svg("rect", { x: (from + to - size) / 2, y, width: size, height: 8, rx: 2, class: kind });
  };
  return svg(
    "svg",
    { class: "ranges", viewBox: `0 0 ${width} 36`, "aria-hidden": "true" },
    [9, 27].map((y) => svg("line", { x1: 0, x2: width, y1: y, y2: y, class: "grid" })),
    bar(printed, 5, apart(printed, computed) || apart(computed, printed) ? "suspect" : "agreeing"),
    bar(computed, 23, "computed"),
  );
}
