"""Print one unit in a table's header as another of its dimension, and see what catalint says.

python benchmarks/header_units.py ../shared/catalogs --config sources/catalogs.yaml
"""

import random
import re
import tempfile
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any, NamedTuple

import click

import catalint

RIVALS = (
    ("inch", "mm"),
    ("ft lb", "in lb", "Nm", "kNm"),
    ("N", "kN", "lbf"),
    ("psi", "N/mm2", "ksi"),
    ("kg", "g", "lb"),
)
UNIT = re.compile(r"(?<![\w/])(N/mm2|ft lb|in lb|inch|mm|Nm|kN|N|lbs?|psi|kg)(?![\w/²])")
HEADER_LINES = 8


class Target(NamedTuple):
    source: str
    line: int
    start: int
    end: int
    unit: str


class Outcome(NamedTuple):
    findings: dict[str, dict[str, Any]]
    values: dict[str, list[float]]


def published(out: Path) -> Any:
    """The values of the parts in parts.csv, each with its series."""
    tables = catalint.load(out)
    key = ["edition", "part_number"]
    return tables.values.merge(tables.parts[[*key, "series"]], on=key)


def run(texts: dict[str, list[str]], config: Path | None, folder: Path) -> Outcome:
    for name, lines in texts.items():
        (folder / name).write_text("\n".join(lines), encoding="utf-8")
    release = catalint.run([folder / n for n in texts], out=folder / "out", config=config, jobs=1)
    values = published(folder / "out")
    return Outcome(
        {f["id"]: f for f in release.findings if f["severity"] != "info"},
        {series: sorted(rows.value.dropna()) for series, rows in values.groupby("series")},
    )


def targets(texts: dict[str, list[str]], out: Path) -> dict[str, list[Target]]:
    """By series: the units that stand in the lines above the first row of each part table."""
    rows = {(v.source, v.line): v.series for v in published(out).itertuples()}
    found = defaultdict(set)
    for (source, line), series in rows.items():
        for above in range(line - 1, line - HEADER_LINES, -1):
            text = texts[source][above - 1]
            if (source, above) in rows or "\t" not in text:
                break
            for match in UNIT.finditer(text):
                found[series].add(Target(source, above, *match.span(), match[0]))
    return {series: sorted(units) for series, units in sorted(found.items())}


def misprint(texts: dict[str, list[str]], target: Target, chance: random.Random) -> str:
    unit = {"lbs": "lbf"}.get(target.unit, target.unit)
    wrong = chance.choice([u for units in RIVALS if unit in units for u in units if u != unit])
    text = texts[target.source][target.line - 1]
    texts[target.source][target.line - 1] = text[: target.start] + wrong + text[target.end :]
    return wrong


def verdict(series: str, clean: Outcome, outcome: Outcome) -> str:
    new = [f for i, f in outcome.findings.items() if i not in clean.findings]
    rules = [finding["rule"] for finding in new if finding["series"] == series]
    if outcome.values.get(series) == clean.values[series]:
        return "read right, with a finding" if rules else "read right, without a finding"
    if "header-unit" in rules:
        return "read as printed, with a finding at the header"
    return "read as printed, with other findings" if rules else "misread silently"


@click.command(help=__doc__)
@click.argument("catalogs", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--config", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--first-seed", default=1000, show_default=True)
@click.option("--seeds", default=30, show_default=True, help="How many runs.")
@click.option("--verbose", is_flag=True, help="List each unit that was not put right.")
def main(catalogs: Path, config: Path | None, first_seed: int, seeds: int, verbose: bool) -> None:
    original = {p.name: p.read_text(encoding="utf-8").split("\n") for p in catalogs.glob("*.txt")}
    tally: Counter[str] = Counter()
    added = 0
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        clean = run(original, config, folder)
        units = targets(original, folder / "out")
        for seed in range(first_seed, first_seed + seeds):
            texts, chance = {n: list(lines) for n, lines in original.items()}, random.Random(seed)
            planted = {
                s: chance.choice(units[s]) for s in chance.sample(list(units), len(units) // 3)
            }
            wrong = {series: misprint(texts, target, chance) for series, target in planted.items()}
            outcome = run(texts, config, folder)
            added += len(outcome.findings.keys() - clean.findings.keys())
            for series, target in planted.items():
                tally[said := verdict(series, clean, outcome)] += 1
                if verbose and said != "read right, with a finding":
                    click.echo(f"{said}: {series} {target} > {wrong[series]}")
    for said, count in tally.most_common():
        click.echo(f"{said:48} {count:4}  {count / tally.total():6.1%}")
    click.echo(f"{added} new errors and warnings for {tally.total()} wrong units")


if __name__ == "__main__":
    main()
