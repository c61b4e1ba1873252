"""A selection as `catalint select` prints it: the load, the ranking and one part's working."""

import re
import textwrap
from collections.abc import Iterable, Iterator

import click

from catalint.model.language.text import printable
from catalint.sizing.amounts import Amounts, from_published
from catalint.sizing.request import Load
from catalint.sizing.results import Candidate, Selection, Step

LABEL_WIDTH = 23
# No line ends between a number and its unit.
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=[A-Za-z])| (?=lb\b)")
LAST_WORD = "Confirm the choice with the maker's engineers, who have the last word."


def render(selection: Selection, load: Load, *, why: bool, width: int) -> str:
    """Text with colours, for `click.echo`, which drops them unless it writes to a terminal."""
    return "\n\n".join(map("\n".join, _Page(load, width).sections(selection, why)))


class _Page:
    def __init__(self, load: Load, width: int) -> None:
        self.width = width
        # The table speaks the user's units, as the working does.
        self.amounts = Amounts()
        self.amounts.read("shaft", load.shaft, "length")
        if torque := load.torque or load.bending:
            self.amounts.read("torque", torque, "torque", zero=True)

    def sections(self, selection: Selection, why: bool) -> Iterator[list[str]]:
        fitting, rejected = selection.candidates, selection.rejected
        yield [_title("Load"), *self.steps(selection.working), *self.warnings(selection.warnings)]
        if fitting:
            count = "1 part fits" if len(fitting) == 1 else f"{len(fitting)} parts fit"
            order = ", the largest margin first" * (len(fitting) > 1)
            doubts = (f"{c.part_number}: {text}" for c in fitting[1:] for text in c.warnings)
            yield [_title(count + order, "green"), *self.table(fitting), *self.warnings(doubts)]
        else:
            yield [_title("Nothing fits", "red"), self.wrapped("", selection.shortfall or "")]
        shown = fitting[0] if fitting else rejected[0] if len(rejected) == 1 else None
        if shown and shown.working:
            yield self.working(shown)
        if why and rejected:
            yield [
                _title("Why the others fail" if fitting else "Why they fail"),
                *self.why(rejected),
            ]
        for title, other in (("A key", selection.key), ("A friction grip", selection.grip)):
            if other:
                yield [_title(f"{title} instead"), *self.steps(other.working)]
        yield [_title("Not checked"), *(self.wrapped("- ", t) for t in selection.not_checked)]
        hints = []
        if len(fitting) + len(rejected) > 1:
            hints.append("--part NUMBER shows the working for any part.")
            if rejected and not why:
                hints.append(
                    f"--why tells why {len(rejected)} of this size {_fail(len(rejected))}."
                )
        yield [*hints, LAST_WORD]

    def working(self, part: Candidate) -> list[str]:
        about = ", ".join(filter(None, (part.manufacturer, part.series, part.material)))
        lines = [_title(f"{part.part_number}: {about} (edition {part.edition})")]
        lines += [*self.steps(part.working), *self.warnings(part.warnings)]
        return lines + [self.wrapped("- ", condition) for condition in part.conditions]

    def steps(self, steps: Iterable[Step]) -> Iterator[str]:
        for step in steps:
            label = f"{step.label:{LABEL_WIDTH - 1}} "
            text = self.wrapped(label, step.text, LABEL_WIDTH)
            if step.source:
                source = printable(step.source)
                room = self.width - len(text.rpartition("\n")[2]) - len(source)
                gap = " " * room if room > 1 else "\n" + " " * (self.width - len(source))
                text += gap + click.style(source, dim=True)
            yield text

    def warnings(self, texts: Iterable[str]) -> list[str]:
        return [click.style(self.wrapped("! ", text), fg="yellow") for text in texts]

    def why(self, rejected: Iterable[Candidate]) -> Iterator[str]:
        for part in rejected:
            names = [f"{part.part_number} {part.series}", *[""] * len(part.failures)]
            for name, failure in zip(names, part.failures, strict=False):
                text = f"{failure.requirement}: {failure.reason}"
                yield self.wrapped(f"{name:{LABEL_WIDTH + 4}} ", text)

    def table(self, parts: tuple[Candidate, ...]) -> list[str]:
        text = {
            "Part": [c.part_number + " !" * bool(c.warnings) for c in parts],
            "Series": [c.series + {"coupling": " coupling"}.get(c.kind, "") for c in parts],
            "Material": [c.material.removesuffix(" steel") for c in parts],
        }
        hubs = [c.hub.min_diameter_mm if c.hub else None for c in parts]
        numbers = {
            "Rated": [self.amount(c.torque_nm, "torque") for c in parts],
            "Margin": [f"{(c.margin or 1) - 1:+,.0%}" for c in parts],
            "Min hub": [self.amount(size, "length") for size in hubs],
            "Sleeve": [self.amount(c.sleeve_diameter_mm, "length") for c in parts],
        }
        columns = [
            _aligned([name, *map(printable, cells)], right=name in numbers)
            for name, cells in (text | numbers | {"Source": [c.source for c in parts]}).items()
            if any(cells)
        ]
        header, *rows = ("  " + "  ".join(row).rstrip() for row in zip(*columns, strict=True))
        return [click.style(header, dim=True), *rows]

    def amount(self, value: float | None, dimension: str) -> str:
        return self.amounts.show(from_published(value, dimension), dimension) if value else ""

    def wrapped(self, lead: str, text: str, hang: int | None = None) -> str:
        lines = textwrap.fill(
            _BEFORE_UNIT.sub("\xa0", printable(text)),
            self.width,
            initial_indent=f"  {printable(lead)}",
            subsequent_indent=" " * (2 + (hang or len(lead))),
            break_long_words=False,
            break_on_hyphens=False,
        )
        return lines.replace("\xa0", " ")


def _title(text: str, colour: str | None = None) -> str:
    return click.style(printable(text), fg=colour, bold=True)


def _fail(count: int) -> str:
    return "fails" if count == 1 else "fail"


def _aligned(cells: list[str], *, right: bool) -> list[str]:
    width = max(map(len, cells))
    return [cell.rjust(width) if right else cell.ljust(width) for cell in cells]
