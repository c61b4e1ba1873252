"""Plant misprints in the part tables of text catalogs, and count how many catalint finds.

python benchmarks/misprints.py ../shared/catalogs --config sources/catalogs.yaml
"""

import json
import random
import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

import click

import catalint

RATINGS = ("torque", "thrust", "hub_pressure", "shaft_pressure", "install_torque")
SLIPS = ("swapped", "replaced", "dropped", "doubled")
NUMBER = re.compile(r"(?:\d+ )?\d+/\d+|\d+(?:[.,]\d+)?")

Spot = tuple[str, int, str]
"""A source, a line and the text of a cell."""


class Target(NamedTuple):
    source: str
    line: int
    column: int
    quantity: str


class Planted(NamedTuple):
    target: Target
    before: str
    after: str


def value_of(text: str) -> Fraction | None:
    try:
        return sum(map(Fraction, text.replace(",", ".").split()), Fraction())
    except (ValueError, ZeroDivisionError):
        return None


def slipped(number: str, chance: random.Random) -> str:
    places = [index for index, character in enumerate(number) if character.isdigit()]
    at, characters = chance.randrange(len(places)), list(number)
    here, there = places[at], places[at - 1 if at else min(1, len(places) - 1)]
    match chance.choice(SLIPS):
        case "swapped":
            characters[here], characters[there] = characters[there], characters[here]
        case "replaced":
            characters[here] = chance.choice("0123456789")
        case "dropped":
            characters[here] = ""
        case _:
            characters[here] *= 2
    return "".join(characters)


def misprint(cell: str, chance: random.Random) -> str | None:
    """The cell with one of its numbers at least 3% and two last digits off."""
    for _ in range(30):
        number = chance.choice(list(NUMBER.finditer(cell)))
        wrong = slipped(number[0], chance)
        old, new = value_of(number[0]), value_of(wrong)
        if not old or not new or not NUMBER.fullmatch(wrong) or re.match(r"0\d", wrong):
            continue
        decimals = len(re.sub(r"^[^.,]*[.,]?", "", number[0]))
        last_digit = Fraction(1, 32) if "/" in number[0] else Fraction(1, 10**decimals)
        if abs(new - old) >= max(old * 3 / 100, 2 * last_digit):
            return cell[: number.start()] + wrong + cell[number.end() :]
    return None


def run(texts: dict[str, list[str]], config: Path | None, folder: Path) -> list[dict[str, Any]]:
    """The suspects of all errors and warnings, from the whole pipeline."""
    for name, lines in texts.items():
        (folder / name).write_text("\n".join(lines), encoding="utf-8")
    catalint.run([folder / name for name in texts], out=folder / "out", config=config, jobs=1)
    findings = json.loads((folder / "out/reports/findings.json").read_text(encoding="utf-8"))
    return [
        location | {"message": finding["message"]}
        for finding in findings["findings"]
        for location in finding["locations"]
        if finding["severity"] != "info" and location["role"] == "suspect"
    ]


def targets(texts: dict[str, list[str]], out: Path) -> list[Target]:
    """Every numeric cell of every part table."""
    cells = catalint.load(out).observations
    cells = cells[cells.part_number.notna() & cells.value.notna()]
    found = {}
    for cell in cells.itertuples():
        fields = [field.strip() for field in texts[cell.source][cell.line - 1].split("\t")]
        if fields[cell.column] == cell.raw:
            found.setdefault((cell.source, cell.line, cell.column), cell.quantity)
    return [Target(*place, quantity) for place, quantity in found.items()]


def plant(
    texts: dict[str, list[str]], cells: list[Target], count: int, chance: random.Random
) -> Iterator[Planted]:
    """Changes `texts`. Every cell is as likely as any other, but a row gets one slip at most."""
    touched: set[tuple[str, int]] = set()
    for target in chance.sample(cells, len(cells)):
        fields = texts[target.source][target.line - 1].split("\t")
        before = fields[target.column].strip()
        if target[:2] not in touched and (after := misprint(before, chance)):
            fields[target.column] = after
            texts[target.source][target.line - 1] = "\t".join(fields)
            touched.add(target[:2])
            yield Planted(target, before, after)
            if len(touched) == count:
                return


def spot(location: dict[str, Any]) -> Spot:
    return location["source"], location["line"], location["raw"]


def score(
    planted: list[Planted], suspects: list[dict[str, Any]], known: set[Spot], verbose: bool
) -> Counter[str]:
    new = {spot(location): location for location in suspects if spot(location) not in known}
    tally: Counter[str] = Counter()
    for (source, line, _, quantity), before, after in planted:
        kind = "ratings" if quantity.startswith(RATINGS) else "others"
        in_row = {(raw, s["quantity"]) for (*at, raw), s in new.items() if at == [source, line]}
        found = any(raw == after for raw, _ in in_row)
        tally.update({kind: 1, f"{kind} found": found, "sole": found and len(in_row) == 1})
        tally.update({f"of {quantity}": 1, f"missed {quantity}": not found})
        if verbose and (not found or len(in_row) > 1):
            verdict = "shared" if found else "missed"
            click.echo(f"{verdict} {source}:{line} {quantity} {before} > {after} {sorted(in_row)}")
    rows = {slip.target[:2] for slip in planted}
    for where, location in new.items():
        if where[:2] not in rows:
            tally["stray"] += 1
            if verbose:
                click.echo(f"stray {where[0]}:{where[1]} {location['message'][:200]}")
    return tally


def report(tally: Counter[str]) -> None:
    slips, found = (
        tally["ratings"] + tally["others"],
        tally["ratings found"] + tally["others found"],
    )
    for label, part, whole in (
        ("Found in ratings", tally["ratings found"], tally["ratings"]),
        ("Found in other cells", tally["others found"], tally["others"]),
        ("Only suspect in its row", tally["sole"], found),
        ("New suspects in untouched rows", tally["stray"], slips),
    ):
        click.echo(f"{label:32} {part:5} of {whole:5}  {part / max(whole, 1):6.1%}")
    missed = [(count, key[7:]) for key, count in tally.most_common() if key.startswith("missed ")]
    click.echo("Missed: " + ", ".join(f"{q} {n}/{tally[f'of {q}']}" for n, q in missed if n))


@click.command(help=__doc__)
@click.argument("catalogs", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--config", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--first-seed", default=1000, show_default=True)
@click.option("--seeds", default=50, show_default=True, help="How many runs.")
@click.option("--slips", default=40, show_default=True, help="Misprints in each run.")
@click.option("--verbose", is_flag=True, help="List each miss and each stray suspect.")
def main(
    catalogs: Path, config: Path | None, first_seed: int, seeds: int, slips: int, verbose: bool
) -> None:
    clean = {p.name: p.read_text(encoding="utf-8").split("\n") for p in catalogs.glob("*.txt")}
    tally: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        known = {spot(location) for location in run(clean, config, folder)}
        cells = sorted(targets(clean, folder / "out"))
        for seed in range(first_seed, first_seed + seeds):
            texts = {name: list(lines) for name, lines in clean.items()}
            planted = list(plant(texts, cells, slips, random.Random(seed)))
            tally += score(planted, run(texts, config, folder), known, verbose)
    report(tally)


if __name__ == "__main__":
    main()
