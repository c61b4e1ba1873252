"""Reading the figures of a sentence as the facts that the knowledge describes."""

import re
from collections.abc import Callable

from catalint.knowledge.statements import Fact
from catalint.model.figures.measures import Figure, Measure
from catalint.model.figures.units import NO_UNIT, Unit
from catalint.model.records.catalog import Observation
from catalint.normalize.statements.reader import Reader
from catalint.normalize.statements.sentences import Sentence
from catalint.normalize.statements.series import Names

# The quantity and the word that tell which parts of a series a figure is for.
_Case = tuple[str, str]
_TIMES_BEFORE = re.compile(r"(?:[×*·]|\bx) ?$")
# A sign, or a symbol that stands right beside its factor: `0.3 Mt`.
_TIMES_AFTER = re.compile(r" ?(?:[×*·]|x\b|[A-Z]\w{0,3}\b)")
_DIVIDES = re.compile(r"[/÷] ?$")
_IS = re.compile(r"[=:≈] ?$")


def read_facts(sentence: Sentence, subject: Callable[[Sentence], Names], reader: Reader) -> bool:
    """Enter a row for each fact and series, and tell whether there was any."""
    facts = facts_about(sentence, reader)
    found = _recognised(facts, sentence, reader) if facts else []
    formulas = [fact for fact in facts if fact.form == "formula" and "=" in sentence.text]
    names = subject(sentence) if found or formulas else ()
    if not names:
        return False
    paragraph = sentence.paragraph
    for fact, (quantity, case), measure in found:
        prints: list[Observation] = []
        for given, figure in zip(fact.gives, measure.figures, strict=True):
            for one, unit in _with_units(figure, fact, reader):
                prints.append(reader.figure(paragraph, one, given, unit))
        if case:
            prints.append(reader.word(paragraph.place(measure.start), quantity, case))
        for name in names:
            reader.enter(fact.family, name, [case], prints)
    for fact in formulas:
        formula = sentence.text.rpartition("=")[2].strip()
        stated = reader.word(paragraph.place(sentence.start), fact.gives[0], formula)
        for name in names:
            reader.enter(fact.family, name, [], [stated])
    return True


def facts_about(sentence: Sentence, reader: Reader) -> list[Fact]:
    """The facts that the sentence's topics allow."""
    if not sentence.context:
        return []
    return [
        fact
        for fact in reader.knowledge.statements.facts.values()
        if sentence.context.issuperset(fact.under)
        and sentence.topics.issuperset(fact.about)
        and sentence.topics.isdisjoint(fact.unless)
        and all(_in_section(topic, sentence, reader) for topic in fact.section)
    ]


def _in_section(topic: str, sentence: Sentence, reader: Reader) -> bool:
    return topic in sentence.context or any(topic in reader.topics(p.text) for p in sentence.above)


def _role(sentence: Sentence, index: int, reader: Reader) -> str:
    """What a bare number does, by the signs and the single words on either side of it."""
    before, after = sentence.before(index), sentence.after(index)
    if _DIVIDES.search(before):
        return "divisor"
    following = reader.topics(" ".join(after.split()[:1]))
    if _TIMES_BEFORE.search(before) or _TIMES_AFTER.match(after) or "times" in following:
        return "factor"
    stated = _IS.search(before) or "is" in reader.topics(" ".join(before.split()[-1:]))
    return "value" if stated else ""


def _recognised(
    facts: list[Fact], sentence: Sentence, reader: Reader
) -> list[tuple[Fact, _Case, Measure]]:
    found: dict[tuple[Fact, _Case], list[Measure]] = {}
    for index, measure in enumerate(sentence.measures):
        fitting = [fact for fact in facts if _fits(fact, sentence, index, reader)]
        if fact := _best(fitting, sentence, index, reader):
            found.setdefault((fact, _case(fact, sentence, index, reader)), []).append(measure)
    # Two figures for one fact are for cases that only the wording tells apart.
    return [(*key, measures[0]) for key, measures in found.items() if len(measures) == 1]


def _case(fact: Fact, sentence: Sentence, index: int, reader: Reader) -> _Case:
    unit = _unit(sentence.measures[index].figures[0], fact, reader)
    if unit and "unit_system" in reader.knowledge.families[fact.family].key:
        return "unit_system", unit.system
    return "subseries", sentence.subseries(index, reader)


def _fits(fact: Fact, sentence: Sentence, index: int, reader: Reader) -> bool:
    figures = sentence.measures[index].figures
    return (
        len(figures) == len(fact.gives)
        and all(_unit(figure, fact, reader) for figure in figures)
        and (not fact.role or fact.role == _role(sentence, index, reader))
        and not (fact.before and not fact.before.search(sentence.before(index, whole=True)))
        and not (fact.after and not fact.after.match(sentence.after(index)))
    )


def _best(facts: list[Fact], sentence: Sentence, index: int, reader: Reader) -> Fact | None:
    """In `20% higher or 30% lower`, the word after a figure counts before the one ahead of it."""
    facts.sort(key=lambda fact: -len(fact.topics))
    for words in (sentence.after(index), sentence.before(index, whole=True)) if facts else ():
        beside = reader.topics(words)
        if fact := next((fact for fact in facts if fact.beside in beside), None):
            return fact
    return next((fact for fact in facts if not fact.beside), None)


def _with_units(figure: Figure, fact: Fact, reader: Reader) -> list[tuple[Figure, Unit]]:
    """The figure and, where that is the same in another unit, its twin."""
    unit = _unit(figure, fact, reader)
    assert unit
    twin, second = figure.twin, None
    if twin and twin.units:
        second = _unit(twin, fact, reader)
    elif fact.bracketed:
        second = reader.knowledge.units[fact.bracketed]
    return [(figure, unit)] + ([(twin, second)] if twin and second and second != unit else [])


def _unit(figure: Figure, fact: Fact, reader: Reader) -> Unit | None:
    """The figure's unit, if the fact can be stated in it."""
    if fact.form == "number":
        return None if figure.units else NO_UNIT
    if fact.form != "measure":
        return figure.unit("number") if fact.form == "percent" else None
    dimension = reader.knowledge.quantity(fact.gives[0]).dimension
    if dimension == "temperature_difference" and (scale := figure.unit("temperature")):
        degrees = reader.knowledge.units.of_dimension(dimension)
        return next((unit for unit in degrees if unit.factor == scale.factor), None)
    unit = figure.unit(dimension)
    return unit if unit and (not fact.units or unit.name in fact.units) else None
