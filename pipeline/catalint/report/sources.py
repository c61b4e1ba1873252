"""What each source gave, in the words that the terminal, the page and the Markdown share."""

from catalint.model.language.wording import counted
from catalint.model.records.dataset import Metrics, SourceYield


def parts_from_sources(metrics: Metrics) -> str:
    giving, every = metrics["sources_with_parts"], metrics["sources"]
    share = f"{giving:,} of " * (giving < every)
    return f"{counted(metrics['parts']['total'], 'part')} from {share}{counted(every, 'source')}"


def has_loss(source: SourceYield) -> bool:
    """Something was not read, or it gave no data at all."""
    return bool(source["unread"]) or not (source["parts"] or source["numbers"] or source["checks"])


def confirmed_in(metrics: Metrics, source: str) -> int:
    return sum(t["confirmed"] for t in metrics["coverage_by_table"] if t["source"] == source)


def grade(share: float) -> str:
    """How a share of confirmed numbers is coloured. assets/dom.js has the same steps."""
    return "good" if share >= 2 / 3 else "fair" if share >= 1 / 3 else "poor"


def losses_first(metrics: Metrics) -> list[SourceYield]:
    return sorted(
        metrics["by_source"], key=lambda s: (not has_loss(s), has_loss(s) and s["parts"] > 0)
    )


def gave(source: SourceYield) -> str:
    """Such as: 63 parts; 2 of 5 tables read, 1 ignored."""
    tables = source["tables"]
    text = (
        counted(source["parts"], "part")
        if source["parts"]
        else f"no parts: {source['why_no_parts']}"
    )
    if tables["mapped"]:
        share = f"{tables['mapped']:,} of " * (tables["mapped"] < tables["total"])
        text += f"; {share}{counted(tables['total'], 'table')} read"
        text += f", {tables['ignored']:,} ignored" * (tables["ignored"] > 0)
    return f"{text}."


def headline(metrics: Metrics) -> str:
    lossy = sum(map(has_loss, metrics["by_source"]))
    if not lossy:
        return "What each source gave"
    verb = "was" if lossy == 1 else "were"
    return f"{lossy:,} of {counted(metrics['sources'], 'source')} {verb} not read in full"
