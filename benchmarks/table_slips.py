"""Plant misprints in the tables of any catalogs, and count what the discovered laws make of them.

python -m benchmarks.table_slips ../shared/corpus

No family has a rule here, and no bound applies: only what the tables show of themselves counts.
"""

import copy
import random
from collections import Counter, defaultdict
from pathlib import Path

import click

from benchmarks.misprints import NUMBER, misprint
from catalint.extract import extract, find_sources
from catalint.knowledge import Knowledge, load_knowledge
from catalint.model.records.catalog import Observation
from catalint.model.records.document import Cell, Document, Table
from catalint.model.records.stages import Normalized, Validated
from catalint.model.settings.config import Config
from catalint.normalize import normalize
from catalint.reconcile import reconcile
from catalint.validate import validate
from tests.law_tables import growing

LAWS = ("product-law", "sum-law", "conversion", "spelled-value")
ROWS_A_SLIP = 25

Spot = tuple[int | None, int | None, int | None]
"""A block, a row and a column."""


def without_families() -> Knowledge:
    knowledge = copy.copy(load_knowledge())
    knowledge.families = {
        name: family.model_copy(update={"rules": {}}) for name, family in knowledge.families.items()
    }
    knowledge.bounds = {}
    return knowledge


def checked(document: Document, knowledge: Knowledge) -> tuple[Normalized, Validated]:
    """The tables are read as usual, and then checked with `knowledge`."""
    normalized = normalize([document], Config(), load_knowledge())
    reconciled = reconcile(normalized, Config(), knowledge)
    return normalized, validate([document], normalized, reconciled, knowledge)


def accused(validated: Validated, unreadable: bool = False) -> list[set[Spot]]:
    """The suspects of each error and warning about a table's figures.

    With `unreadable`, also of warnings that a cell is no number, or that OCR may be at fault.
    """
    return [
        {(s.block, s.row, s.column) for s in finding.suspects if s.part_number}
        for finding in validated.findings
        if finding.severity != "info" and (unreadable or finding.kind != "extraction")
    ]


def law_bound(normalized: Normalized, validated: Validated) -> list[Observation]:
    """The plain numbers that a discovered law confirms, or that stand in two units."""
    second = {
        cell.id
        for row in normalized.rows
        for repeat in row.repeats
        if (first := row.cells.get(repeat.quantity)) and first.unit != repeat.unit
        for cell in (first, repeat)
    }
    read = {
        observation
        for check in validated.checks
        if check.outcome == "passed"
        for observation in check.observations
        if (check.rule in LAWS and observation in check.confirms)
        or check.rule == "conversion"
        or (check.rule == "reprint" and observation in second)
    }
    cells = (normalized.observations[observation] for observation in sorted(read))
    return [cell for cell in cells if cell.value and NUMBER.fullmatch(cell.raw)]


def plant(
    document: Document, targets: list[Observation], chance: random.Random
) -> tuple[Document, dict[Spot, str]]:
    by_table: dict[int, list[Observation]] = defaultdict(list)
    for cell in targets:
        by_table[cell.block].append(cell)
    blocks, planted = list(document.blocks), {}
    for block, cells in by_table.items():
        table = blocks[block]
        assert isinstance(table, Table)
        rows = [list(row) for row in table.rows]
        count = int(len({cell.row for cell in cells}) / ROWS_A_SLIP + chance.random())
        for cell in chance.sample(cells, min(count, len(cells))):
            old = rows[cell.row or 0][cell.column or 0]
            if old.text == cell.raw and (wrong := misprint(old.text, chance)):
                rows[cell.row or 0][cell.column or 0] = old._replace(text=wrong)
                planted[block, cell.row, cell.column] = f"p. {cell.page} {cell.raw} as {wrong}"
        blocks[block] = table._replace(rows=rows)
    return document._replace(blocks=blocks), planted


def score(document: Document, seeds: range, verbose: bool) -> Counter[str]:
    knowledge = without_families()
    normalized, validated = checked(document, knowledge)
    before = {spot for suspects in accused(validated) for spot in suspects}
    targets = [c for c in law_bound(normalized, validated) if c[2:5] not in before]
    rows = {(c.block, c.row) for c in normalized.observations if c.part_number and c.value}
    numbers = sum(bool(c.part_number and c.value) for c in normalized.observations)
    tally = Counter(numbers=numbers, bound=len(targets))
    for seed in seeds:
        changed, planted = plant(document, targets, random.Random(f"{document.source}{seed}"))
        result = checked(changed, knowledge)[1] if planted else validated
        findings, told = accused(result), accused(result, unreadable=True)
        for spot, what in planted.items():
            naming = [suspects for suspects in told if spot in suspects]
            alone = any(len(suspects) == 1 for suspects in naming)
            tally.update(slips=1, found=bool(naming), alone=alone)
            if verbose and not alone:
                print("  ", "among others" if naming else "missed", spot, what)
        # The other candidates of a finding that names a slip are no further accusation.
        others = [s for suspects in findings if suspects.isdisjoint(planted) for s in suspects]
        sound = rows - {spot[:2] for spot in planted}
        tally.update(sound=len(sound), accused=len(sound & {spot[:2] for spot in others}))
    return tally


def random_tables(seeds: range) -> Counter[str]:
    tally: Counter[str] = Counter()
    for seed in seeds:
        for count in (6, 10, 20, 40, 100):
            columns = growing(random.Random(f"{seed} {count}"), count)
            printed = {"Type": [f"Q{chr(65 + n // 26)}{chr(65 + n % 26)}" for n in range(count)]}
            printed |= {f"{name} (mm)": cells for name, cells in columns.items()}
            grid = [list(printed), *zip(*printed.values(), strict=True)]
            table = Table([[Cell(text, line) for text in row] for line, row in enumerate(grid, 1)])
            normalized, validated = checked(Document("random.csv", [table]), without_families())
            tally.update(tables=1, rows=len(normalized.rows), laws=len(validated.laws))
            tally["accused"] += len({spot[1] for spots in accused(validated) for spot in spots})
    return tally


def line(name: str, tally: Counter[str]) -> str:
    def share(part: str, whole: str) -> str:
        return f"{part} {tally[part]}/{tally[whole]} ({tally[part] / max(tally[whole], 1):.1%})"

    pairs = ("bound", "numbers"), ("found", "slips"), ("alone", "slips"), ("accused", "sound")
    return f"{name[:32]:32} " + "  ".join(share(*pair) for pair in pairs)


@click.command(help=__doc__)
@click.argument("folder", type=click.Path(exists=True, path_type=Path))
@click.option("--cache", type=click.Path(path_type=Path), default="build/table-slips")
@click.option("--first-seed", default=1000, show_default=True)
@click.option("--seeds", default=3, show_default=True, help="How many runs.")
@click.option("--verbose", is_flag=True, help="List each slip that is not the only suspect.")
def main(folder: Path, cache: Path, first_seed: int, seeds: int, verbose: bool) -> None:
    total: Counter[str] = Counter()
    for document in extract(
        find_sources([folder], keep_going=True), Config(), cache=cache, keep_going=True
    ):
        tally = score(document, range(first_seed, first_seed + seeds), verbose)
        print(line(document.source, tally), flush=True)
        total += tally
    print(line("total", total))
    print(
        "Tables of random growing columns:", dict(random_tables(range(first_seed, first_seed + 40)))
    )


if __name__ == "__main__":
    main()
