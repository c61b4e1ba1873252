"""A catalog rewritten as a next edition might be, and read with no configuration."""

import re

import catalint
from tests.releases import write
from tests.shared import SOURCES

MENDED = {
    "22500": "25500",
    "185 x 1.25 = 231.25": "144 x 1.25 = 180",
    "9950": "9550",
    "145.0268": "145.0377",
    "\t111.4": "\t110",
    "\t151.0": "\t150",
    "\t263.0": "\t265",
    "Standard Series\tTTQM1626": "\tTTQM1626",
    "\n\tTTQM1732": "\nStandard Series\tTTQM1732",
    "\nTTQM3550": "\n\tTTQM3550",
}
# Weight and install torque come first, and thrust before torque.
COLUMNS = [0, 1, 11, 12, 2, 3, 5, 4, 6, 8, 7, 9, 10]


def rewritten():
    text = (SOURCES / "trantorque-m-en.txt").read_text(encoding="utf-8")
    for wrong, right in MENDED.items():
        assert wrong in text
        text = text.replace(wrong, right)
    lines = ["Second edition", "", "A foreword that moves every line.", ""]
    for line in text.split("\n"):
        cells = line.split("\t")
        if len(cells) >= 13 and cells[1].startswith("TTQM"):
            cells[5] = f"{2 * float(cells[4]) / float(cells[2]):.1f}"
        if len(cells) >= 13 and cells[1].startswith(("TTQM", "Part Number")):
            cells = [cells[column] for column in COLUMNS]
        lines.append("\t".join(cells))
    # The example quotes a thrust, which is now 2 × 257.8 / 20.
    text = (
        "\n".join(lines)
        .replace("25.5KN", "25.8KN")
        .replace("25500 x 0.01 = 255", "25800 x 0.01 = 258")
    )
    return re.sub(r"TTQM(\d\d)(\d\d)", r"QZ-\2\1", text)


def alarms(text, folder):
    release = catalint.run(write(folder / "sources", {"qz.txt": text}), out=folder)
    return {
        (location["raw"], location["expected"])
        for finding in release.findings
        for location in finding["locations"]
        if finding["severity"] != "info" and location["role"] == "suspect"
    }


def test_it_gives_the_right_parts_and_exactly_the_new_slips(tmp_path):
    slips = {"\t330.5\t": "\t303.5\t", "\t29.2\t28.3\t": "\t29.2\t23.8\t", "= 48.83": "= 43.83"}
    text = rewritten()
    before = alarms(text, tmp_path / "mended")
    for right, wrong in slips.items():
        assert right in text
        text = text.replace(right, wrong, 1)
    after = alarms(text, tmp_path)
    parts = catalint.load(tmp_path).parts.set_index("part_number")

    # What is left is not in the tables or the example: the axial movement and the compressors.
    assert all(re.search(r"mm|ompressor|^[01]\.\d$", raw) for raw, _ in before)
    assert after - before == {("303.5", 330.5), ("23.8", 28.3), ("43.83", 48.83)}
    assert len(parts) == 22
    columns = [
        "shaft_diameter_mm",
        "torque_nm",
        "install_torque_nm",
        "contact_length_mm",
        "mass_kg",
    ]
    assert list(parts.loc["QZ-3520", columns]) == [20, 257.8, 150, 24, 0.144]
