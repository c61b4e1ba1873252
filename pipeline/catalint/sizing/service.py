"""The service factor for a prime mover and a driven machine, named in any of the languages."""

from collections.abc import Iterable

from rapidfuzz import fuzz, process

from catalint.knowledge import load_knowledge
from catalint.model.errors import CatalintError
from catalint.model.language.text import folded
from catalint.model.language.wording import listed
from catalint.sizing.amounts import rounded
from catalint.sizing.catalog import Catalog, Entry
from catalint.sizing.worksheet import Worksheet

_PLURALS = ("", "s", "es", "e", "n", "en")
# Shorter words only link others ("de", "y"), or end too many longer ones.
_SHORTEST_WORD = 3
_SHORTEST_COMPOUND_END = 5


def look_up_factor(
    sheet: Worksheet, catalog: Catalog, edition: str | None, prime_mover: str, machine: str
) -> float:
    """From the edition asked for if it prints factors, or else from the first that does."""
    editions = [*filter(None, [edition]), *catalog.editions]
    edition = next((e for e in editions if catalog.lookup("service_factors", e)), None)
    if edition is None:
        raise CatalintError("no catalog in the dataset prints service factors; give the factor")
    table = catalog.lookup("service_factors", edition)
    mover = _prime_mover(prime_mover, {row.words["prime_mover"] for row in table})
    factors = {
        row.words["load_class"]: row
        for row in table
        if row.words["prime_mover"] == mover and "service_factor" in row.figures
    }
    load_class = _load_class(sheet, machine, catalog.lookup("driven_machines", edition))
    factor = load_class in factors and sheet.value(factors[load_class], "service_factor", max)
    if not factor:
        raise CatalintError(f"no factor is printed for {mover} and {load_class} loads; give it")
    source = factors[load_class].figures["service_factor"].source
    sheet.note("Service factor", f"{rounded(factor)} for {mover}, {load_class} load", source)
    return factor


def _prime_mover(typed: str, known: set[str]) -> str:
    found = {
        mover
        for mover in known
        for language in load_knowledge().statements.languages.values()
        if any(_names(typed, phrase) for phrase in (mover, *language.prime_movers.get(mover, ())))
    }
    if len(found) != 1:
        cause = "ambiguous" if found else "unknown"
        choices = listed(sorted(found or known), "or")
        raise CatalintError(f"{cause} prime mover '{typed}'; name {choices}")
    return found.pop()


def _load_class(sheet: Worksheet, typed: str, machines: list[Entry]) -> str:
    classes = load_knowledge().statements.load_classes
    if folded(typed) in classes:
        return folded(typed)

    def harshness(row: Entry) -> int:
        name = row.words["load_class"]
        return classes.index(name) if name in classes else len(classes)

    matches = [row for row in machines if _names(typed, row.words["machine"])]
    if not matches:
        names = [row.words["machine"] for row in machines]
        near = process.extract(typed, names, scorer=fuzz.WRatio, processor=folded, score_cutoff=75)
        hint = f" (near: {_quoted(name for name, _, _ in near[:3])})" if near else ""
        raise CatalintError(
            f"unknown machine '{typed}'{hint}; name one from normalized/driven_machines.csv, "
            f"or a load class: {listed(classes, 'or')}"
        )
    exact = [row for row in matches if _names(row.words["machine"], typed, whole=True)]
    chosen = max(exact or matches, key=harshness)
    load_class = chosen.words["load_class"]
    sheet.note("Driven machine", f"{chosen.words['machine']}: {load_class} load", chosen.source)
    found = sorted(exact or matches, key=harshness)
    if len(standing := list(dict.fromkeys(row.words["load_class"] for row in found))) > 1:
        sheet.warn(f"'{typed}' stands under {listed(standing)} loads; the harsher class is taken.")
    if harsher := [row.words["machine"] for row in matches if harshness(row) > harshness(chosen)]:
        sheet.warn(f"A harsher class applies if the machine is one of: {_quoted(harsher)}.")
    return load_class


def _quoted(names: Iterable[str]) -> str:
    return ", ".join(f"'{name}'" for name in dict.fromkeys(names))


def _names(typed: str, printed: str, *, whole: bool = False) -> bool:
    """Whether each typed word is printed, in any order and number. No guessing at spelling."""
    wanted = [word for word in folded(typed).split() if len(word) >= _SHORTEST_WORD]
    present = folded(printed).split()
    return bool(wanted) and all(
        any(_is_same(word, other, whole) for other in present) for word in wanted
    )


def _is_same(word: str, other: str, whole: bool) -> bool:
    # A "Pumpe" is also among the "Kolbenpumpen".
    may_end = not whole and len(word) >= _SHORTEST_COMPOUND_END
    return any(
        word == other + plural
        or (other.endswith(word + plural) if may_end else other == word + plural)
        for plural in _PLURALS
    )
