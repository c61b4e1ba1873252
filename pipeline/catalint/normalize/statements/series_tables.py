"""Tables with a row for each series: the overview, and the limits that differ by series."""

from catalint.model.figures.numbers import Printed
from catalint.model.language.prose import Paragraph
from catalint.model.records.catalog import Observation
from catalint.model.records.findings import Place
from catalint.normalize.statements.facts import facts_about, read_facts
from catalint.normalize.statements.reader import Reader
from catalint.normalize.statements.sentences import Prose, Sentence
from catalint.normalize.statements.series import Names

_LONGEST_LABEL = 80


def read_series_tables(prose: Prose, reader: Reader) -> None:
    subjects: list[Names] = []
    last_block = -1
    for grid in reader.unread_tables():
        labels, block = [row[0].content.text for row in grid[1:]], grid[0][0].block
        # A table too wide for the page goes on below, without its first column.
        if any(labels) or block != last_block + 1 or len(labels) != len(subjects):
            subjects = [reader.series.named(text[:_LONGEST_LABEL]) for text in labels]
        last_block = block
        if 2 * sum(map(bool, subjects)) <= len(subjects):
            continue
        lead = prose.topics_above(block)
        headers = [reader.topics(Paragraph.of(place).text) for place in grid[0]]
        families = [
            family
            for row, names in zip(grid[1:], subjects, strict=True)
            for place, header in zip(row[1:], headers[1:], strict=True)
            if names and place.content.text
            if (family := _read_cell(place, header, lead, names, reader))
        ]
        if families:
            reader.enter_table(grid, families[0], header_rows=1)


def _read_cell(
    place: Place, header: frozenset[str], lead: frozenset[str], names: Names, reader: Reader
) -> str:
    """The family that the cell gave a row to, if any."""
    cell, known = Paragraph.of(place), reader.knowledge.statements
    own = reader.topics(cell.text)
    # A header that is only a symbol is explained by the text above the table.
    context = own | (header or lead)
    sentence = Sentence(cell, 0, len(cell.text), reader.measures(cell.text), own | header, context)
    if any(
        _read_ranges(sentence, q, names, reader) for t, q in known.ranges.items() if t in header
    ):
        return "series_ranges"
    if read_facts(sentence, lambda _: names, reader):
        return "series_facts"
    if feature := next((name for name in known.features if name in header), None):
        family, stated = "series_facts", reader.word(place, feature, cell.text.casefold())
    elif "none" in own and not sentence.measures and (facts := facts_about(sentence, reader)):
        family, quantity = facts[0].family, facts[0].gives[0]
        unit = reader.knowledge.published_unit(quantity)
        stated = reader.ledger.observe(place, quantity, Printed(0.0), unit, inferred="read as zero")
    else:
        return ""
    for name in names:
        reader.enter(family, name, [], [stated])
    return family


def _read_ranges(sentence: Sentence, quantity: str, names: Names, reader: Reader) -> bool:
    """`5/8 – 3 in; 15 – 75mm` are two ranges, of the inch and of the metric parts."""
    dimension, cell = reader.knowledge.quantity(quantity).dimension, sentence.paragraph
    series, found = ", ".join(reader.series.without_variants(names)), False
    for measure in sentence.measures:
        twins = tuple(figure.twin for figure in measure.figures if figure.twin)
        for ends in (measure.figures, twins):
            if len(ends) == 2 and (unit := ends[0].unit(dimension)):
                prints: list[Observation] = [
                    reader.figure(cell, figure, f"{quantity}_{end}", unit)
                    for figure, end in zip(ends, ("from", "to"), strict=True)
                ]
                prints.append(reader.word(cell.places[0], "unit_system", unit.system))
                reader.enter("series_ranges", series, [unit.system], prints)
                found = True
    return found
