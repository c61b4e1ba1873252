"""A small invented catalog around which the tests of statements write their sentences."""

from catalint.model.settings.config import Config, SourceConfig
from tests.stages import check_text

RULES = {
    "stated-figure",
    "subseries-figure",
    "stated-bands",
    "overview-range",
    "two-units",
    "service-factor-steps",
    "load-class",
}
HEADER = (
    "Part Number\td (mm)\tD (mm)\tL (mm)\tL1 (mm)\tTorque (Nm)\tThrust (kN)\tHub Pressure (N/mm²)"
)
SIZES = ((20, 26), (24, 26), (30, 32), (35, 32), (40, 38), (50, 38))


def series(name, thrust=31):
    """Shafts of 20 to 50 mm, 26 to 38 mm long, with torques of thrust × d / 2."""
    rows = (
        f"{name}0{d}\t{d}\t{d + 21}\t{length - 9}\t{length}\t{thrust * d / 2:.0f}\t{thrust}\t112"
        for d, length in SIZES
    )
    return "\n".join((f"{name} – Metric", "", HEADER, *rows))


def catalog(*paragraphs, tables=None):
    return "\n\n".join(("Locking assemblies", *paragraphs, *(tables or [series("KX40")]))) + "\n"


def check(**texts):
    """The texts, by language, as translations of one edition."""
    sources = [SourceConfig(file=f"{code}.txt", edition="one", language=code) for code in texts]
    files = {f"{code}.txt": text for code, text in texts.items()}
    return check_text(files, Config(sources=tuple(sources)))


def stated(checked, family):
    """Key -> quantity -> the number as printed, or the word."""
    rows = {}
    for row in checked.normalized.rows:
        if row.family == family:
            cells = {name: cell.text or cell.value for name, cell in row.cells.items()}
            rows.setdefault(row.key, {}).update(cells)
    return rows


def findings(checked):
    return [finding for finding in checked.findings if finding.rule in RULES]


def suspects(finding):
    return [(suspect.source, suspect.raw, suspect.expected) for suspect in finding.suspects]


def chart(classes, movers, machines, factors):
    """Lists of machines and factors, as a converter flattens a chart."""
    return "\n\n".join(
        "\n".join((name, "", *names, "", *map(" ".join, zip(movers, row, strict=True))))
        for name, names, row in zip(classes, machines, factors, strict=True)
    )


FACTORS = (("1.0", "1.2", "1.4"), ("1.3", "1.5", "1.7"), ("1.8", "2.0", "2.2"))
ENGLISH = (
    ("Uniform loads", "Moderate shock", "Heavy shock"),
    ("Electric motor", "Multi-cylinder engine", "Single cylinder engine"),
)
FRENCH = (
    ("Charges uniformes", "Chocs modérés", "Chocs importants"),
    ("Moteur électrique", "Moteur multicylindre", "Moteur monocylindre"),
)
ITALIAN = (
    ("Carichi uniformi", "Urti moderati", "Urti forti"),
    ("Motore elettrico", "Motore pluricilindrico", "Motore monocilindrico"),
)
MACHINES = (("Fans", "Belts (uniform load)"), ("Hoists", "Kilns"), ("Shredders", "Rolling mills"))
