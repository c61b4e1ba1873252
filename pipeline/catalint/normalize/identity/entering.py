"""Entering the bodies of a table, joined to the table that rates them if there is one."""

import re
from collections import Counter
from itertools import count

from catalint.knowledge import Knowledge
from catalint.model.language.text import plain
from catalint.model.records.catalog import Part
from catalint.normalize.identity.bodies import Body, find_bodies, first_number, read_body
from catalint.normalize.identity.observing import ColumnReader
from catalint.normalize.identity.table import Identified
from catalint.normalize.ledger import Reading
from catalint.normalize.meaning.physics.trial_rows import join_keys
from catalint.normalize.shape.rows.records import Record
from catalint.normalize.vocabulary import vocabulary

_FEWEST_ALIKE = 4

MadeUpKeys = dict[str, list[str]]
"""The keys given to a document's rows without a part number, each with its row's figures."""


def enter_bodies(
    tables: list[Identified], taken: MadeUpKeys, reading: Reading
) -> tuple[list[Body], list[Record]]:
    """Returns the bodies, and the performance rows that belong to none of them."""
    table, knowledge = tables[0], reading.knowledge
    bodies = find_bodies(table, knowledge)
    _number_apart(bodies, taken)
    for body in bodies:
        read_body(body, body.records, table, knowledge)
    orphans = _join(bodies, table, tables[1], knowledge) if len(tables) > 1 else []
    materials = _materials(table, reading)
    foreign = {reader: _of_other_variants(reader, table) for reader in materials}
    for body in bodies:
        absent = [
            q
            for q in knowledge.families[table.family].requires
            if q not in body.cells and q not in body.withheld
        ]
        body.missing = list(dict.fromkeys(body.missing + absent))
        if not body.cells:
            continue
        row = reading.ledger.add_row(
            table.family,
            table.series,
            body.key,
            body.cells,
            tuple(body.repeats),
            tuple(body.missing),
        )
        for number, reader in body.numbers.items():
            printed = body.cells.get("material")
            material = printed.text if printed else materials.get(reader, "")
            # The table's ratings are those of its first material; the others need a multiplier.
            base = material == next(iter(materials.values()), "") or printed is not None
            excluded = foreign.get(reader, ())
            reading.ledger.parts.append(
                Part(row.id, number, material, 1.0 if base else None, None, excluded)
            )
    return bodies, orphans


def _number_apart(bodies: list[Body], taken: MadeUpKeys) -> None:
    """Two bodies of one size, both without a part number, must still have different keys."""
    for body in (body for body in bodies if body.numbers[body.key] is None):
        figures = [place.content.text for place in body.records[0].cells.values()]
        keys = (body.key if n == 1 else f"{body.key}-{n}" for n in count(1))
        body.key = next(key for key in keys if _reprints(taken.setdefault(key, figures), figures))
        body.numbers = {body.key: None}


def _reprints(first: list[str], second: list[str]) -> bool:
    """The same row again, but for one misprint."""
    return len(first) == len(second) and sum(map(str.__ne__, first, second)) <= (len(first) > 4)


def _join(
    bodies: list[Body], table: Identified, performance: Identified, knowledge: Knowledge
) -> list[Record]:
    """By the size or name that both tables print."""
    pairs = (
        (table.reader(key), performance.reader(key))
        for key in join_keys(knowledge.families[table.family])
    )
    own, its = next((a, b) for a, b in pairs if a and b)
    keys = [_join_key(body.records[0], own) for body in bodies]
    its_keys = [_join_key(record, its) for record in performance.records]
    differing = [a != b for a, b in zip(keys, its_keys, strict=False)]
    if (len(keys) == len(its_keys) > _FEWEST_ALIKE and sum(differing) <= 1) or keys == its_keys:
        # The lists are the same, or differ in one size, which is then a misprint.
        joined = dict(enumerate(range(len(keys))))
    else:
        index_of = {key: index for index, key in enumerate(its_keys)}
        unique = {key for key, times in Counter(its_keys).items() if times == 1}
        joined = {index: index_of[key] for index, key in enumerate(keys) if key in unique}
    for index, body in enumerate(bodies):
        if index in joined:
            read_body(body, [performance.records[joined[index]]], performance, knowledge)
        else:
            held = (
                q for reader in performance.readers if not reader.is_field for q in reader.holds
            )
            body.missing += [quantity for quantity in held if quantity not in body.cells]
    used = set(joined.values())
    return [record for index, record in enumerate(performance.records) if index not in used]


def _join_key(record: Record, reader: ColumnReader) -> float | str | None:
    place = record.cells.get(reader.column.position)
    return first_number(place, reader) or (place and plain(place.content.text))


def _materials(table: Identified, reading: Reading) -> dict[ColumnReader | None, str]:
    """The material that each part-number column is headed with; steel first, as the rated one."""
    phrases = vocabulary(reading.knowledge).materials
    numbers = [reader for reader in table.readers if reader.quantity == "part_number"]
    found = {reader: phrases.meaning(reader.column.header) for reader in numbers}
    if any(found.values()):
        stacks = table.shaped.header.stacks
        for reader in (r for r in numbers if not found[r]):
            found[reader] = plain(stacks[reader.column.position][-1].place.content.text)
    return dict(sorted(found.items(), key=lambda entry: entry[1] != "steel"))


def _of_other_variants(reader: ColumnReader | None, table: Identified) -> tuple[str, ...]:
    """`HC Size` describes the parts under `Type HC Part Number`, and not those of type HT."""

    def tags(column: ColumnReader) -> set[str]:
        return set(re.findall(r"\b[A-Z]{2,4}\b", column.column.header))

    numbers = [other for other in table.readers if other.quantity == "part_number"]
    if reader is None or len(numbers) == 1:
        return ()
    foreign = set().union(*map(tags, numbers)) - tags(reader)
    others = (other for other in table.readers if other not in numbers and tags(other) & foreign)
    return tuple(quantity for other in others for quantity in other.holds)
