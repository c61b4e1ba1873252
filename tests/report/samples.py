"""A small catalog in two languages, and findings about it that no rule has to produce."""

import json
import re

from catalint.model.records.dataset import CONSTRAINTS_FILE, FINDINGS_FILE, METRICS_FILE, to_json
from catalint.model.records.findings import Finding, Plot, Point, Working, locate
from catalint.model.records.stages import Validated
from catalint.model.settings.config import Config
from catalint.publish.findings import describe_constraints, describe_findings
from catalint.report import render_reports
from catalint.report.sections import section
from tests.publishing import published
from tests.stages import check_text

HEADERS = {
    "en": "Part Number\td (mm)\tD (mm)\tL (mm)\tTorque (Nm)\tThrust (kN)\tHub Pressure (N/mm²)",
    "de": "Produktcode\td (mm)\tD (mm)\tL (mm)\t"
    "Drehmoment (Nm)\tAxialkraft (kN)\tNabendruck (N/mm²)",
}
SHAFTS = range(20, 60, 4)


def rows(torque="846"):
    """Thrust is 0.95 kN a millimetre of shaft, so the torque of KX32 should be 486 Nm."""
    return [
        [
            f"KX{d}",
            f"{d}",
            f"{2 * d}",
            "30",
            torque if d == 32 else f"{0.475 * d * d:.0f}",
            f"{0.95 * d:.1f}",
            "101",
        ]
        for d in SHAFTS
    ]


def catalog(language="en", torque="846"):
    body = "\n".join(map("\t".join, rows(torque)))
    body = body.replace(".", ",") if language == "de" else body
    return f"KX Keyless Bushings\n\n{HEADERS[language]}\n{body}\n"


def checked(torque="846"):
    sources = [{"file": f"kx-{language}.txt", "language": language} for language in HEADERS]
    texts = {source["file"]: catalog(source["language"], torque) for source in sources}
    return check_text(texts, Config(sources=sources))


def cell(result, part, quantity, source="kx-en.txt"):
    return result.row(part, source).cells[quantity]


def slip(result, **changes):
    """One suspect value, printed in both languages."""
    torques = [cell(result, "KX32", "torque", f"kx-{language}.txt") for language in HEADERS]
    points = [Point(f"KX{d}", d, 846 if d == 32 else 0.475 * d * d, None, d == 32) for d in SHAFTS]
    finding = Finding(
        "F-00000000aa",
        "thrust",
        "erratum",
        "error",
        "KX32 torque is 846 Nm, probably 486.",
        (
            *(locate(torque, "suspect", 486) for torque in torques),
            locate(cell(result, "KX32", "thrust"), "evidence"),
        ),
        series="KX",
        workings=(Working("thrust", "Mt = Th·d/2", (845.5, 846.5), (485.6, 487.2), "Nm"),),
        plot=Plot("shaft, mm", "torque, Nm", tuple(points)),
    )
    return finding._replace(**changes)


def candidates(result, **changes):
    """Two cells, either of which would explain the fault."""
    suspects = (
        locate(cell(result, "KX40", "torque"), "suspect", 780),
        locate(cell(result, "KX40", "thrust"), "suspect", 37.5),
    )
    finding = Finding("F-00000000bb", "twins", "inconsistency", "warning", "KX40 is off.", suspects)
    return finding._replace(**changes)


def publication(result, findings, decisions=()):
    validated = Validated(result.validated.checks, list(findings))
    return published(result.normalized, result.reconciled, validated, decisions)


def digest(result, findings, decisions=()):
    return publication(result, findings, decisions).digest


def rendered(result, dataset, digest, paths=()):
    return render_reports([section(result.documents, result.normalized, dataset, paths)], digest)


def reports(result, findings, decisions=(), paths=()):
    dataset, digest, *_ = publication(result, findings, decisions)
    files = {
        FINDINGS_FILE: to_json(describe_findings(digest.findings)),
        CONSTRAINTS_FILE: describe_constraints(digest.findings),
        METRICS_FILE: to_json(digest.metrics),
    }
    return files | rendered(result, dataset, digest, paths)


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def page_data(files):
    page = files["reports/report.html"].decode()
    return json.loads(re.search(r'id="data">(.*?)</script>', page)[1])
