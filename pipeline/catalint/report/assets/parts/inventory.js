// The parts, unpacked when they are first needed. report/parts.py packs them.

async function unpacked(text) {
  const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

const named = (names) => (list) => Object.fromEntries(list.map((value, index) => [names[index], value]));

const asGroup = named(["bundle", "manufacturer", "series", "kind", "material", "edition", "source", "preferred", "rated", "unit"]);
const asLaw = named(["source", "kind", "series", "rule", "statement", "holds", "misses"]);
const asVerdict = named(["rule", "passed", "confirms"]);
const asColumn = named(["name", "quantity", "label", "unit", "printedUnit", "source", "page", "block", "inferred"]);
const asAppraisal = named(["status", "evidence", "finding", "suggestion", "verdicts"]);

// Makers and buyers write one number with and without its spaces and hyphens.
const squeezed = (text) => folded(text).replaceAll("×", "x").replace(/[\s_-]/g, "");

async function unpackInventory() {
  const index = await unpacked(DATA.parts.index);
  const groups = index.groups.map(asGroup);
  for (const group of groups)
    group.terms = [group.series, group.manufacturer, group.kind, group.material].map(squeezed).join(" ");
  const filled = [];
  const parts = index.parts.map(([number, groupIndex, status, rating]) => {
    const group = groups[groupIndex];
    filled[group.bundle] = (filled[group.bundle] ?? -1) + 1;
    return { number, group, status, rating, slot: filled[group.bundle], key: squeezed(number) };
  });
  return { parts, groups, laws: index.laws.map(asLaw) };
}

async function unpackBundle(number) {
  const bundle = await unpacked(DATA.parts.bundles[number]);
  const [columns, appraisals] = [bundle.columns.map(asColumn), bundle.appraisals.map(asAppraisal)];
  for (const appraisal of appraisals) appraisal.verdicts = (bundle.verdicts[appraisal.verdicts] ?? []).map(asVerdict);
  const asValue = ([kind, appraisal, value, raw, line, row, column]) => ({
    ...columns[kind],
    ...appraisals[appraisal],
    value, raw, line, row, column,
  });
  return (part) =>
    bundle.points[part.slot].map(([condition, values]) => ({ condition, values: values.map(asValue) }));
}

let inventoryPromise = null;
const bundlePromises = [];

const loadInventory = () => (inventoryPromise ??= unpackInventory());

// Gives the function that tells the operating points of the part, and of any other in its series.
const loadPoints = ({ group: { bundle } }) => (bundlePromises[bundle] ??= unpackBundle(bundle));
