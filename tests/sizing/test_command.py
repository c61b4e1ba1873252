import json
import re
import shlex
import shutil

import pytest
from click.testing import CliRunner

from catalint.cli import main
from tests.releases import example
from tests.shared import REPOSITORY
from tests.sizing.choosing import with_value

CONTRACT = "--shaft 20mm --torque 135Nm --thrust 5kN --service-factor 1.25"


def select(arguments, data=None):
    command = ["select", *shlex.split(arguments), "--data", str(data or example())]
    return CliRunner().invoke(main, command, env={"COLUMNS": "100"}, color=False)


def test_json_comes_from_the_dataset_alone(tmp_path):
    shutil.copytree(example() / "normalized", tmp_path / "normalized")
    result = select(f"{CONTRACT} --edition trantorque-m --json", tmp_path)
    content = json.loads(result.stdout)
    assert content["design_torque_nm"] == pytest.approx(180, abs=0.05)
    assert [part["part_number"] for part in content["candidates"]] == ["TTQM2035"]


def test_nothing_fitting_is_an_empty_list_and_no_error():
    result = select("--shaft 20mm --torque 5kNm --json")
    content = json.loads(result.stdout)
    assert (result.exit_code, content["candidates"]) == (0, [])
    assert "torque" in content["shortfall"]


def test_the_output_shows_its_working_with_sources_and_fits_the_screen():
    output = select(f"{CONTRACT} --part TTQM2035 --hub-yield 250MPa").stdout
    assert "√((135 Nm)² + (5 kN × 20 mm / 2)²) = 144 Nm" in output
    assert re.search(r"Rated torque +303 Nm .* fenner-keyless-en\.txt:1288\n", output)
    assert "65.14 mm" in output
    assert "Not checked" in output
    assert max(map(len, output.splitlines())) <= 100


def test_why_the_others_fail_is_told_on_request():
    reason = r"TTQM2035SS .* torque: 180 Nm needed, 90.9 Nm available"
    assert not re.search(reason, select(CONTRACT).stdout)
    assert re.search(reason, select(f"{CONTRACT} --why").stdout)
    assert "rejected" not in json.loads(select(f"{CONTRACT} --json").stdout)
    assert json.loads(select(f"{CONTRACT} --json --why").stdout)["rejected"]


def test_a_catalogs_text_cannot_drive_the_terminal(monkeypatch):
    data = with_value("TTQM2035", "torque", source="\x1b[2J.txt")
    monkeypatch.setattr("catalint.sizing.selection.load_tables", lambda folder: data)
    assert "\\x1b[2J.txt" in select(f"{CONTRACT} --part TTQM2035").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--shaft 20 --torque 135Nm", "shaft '20' has no unit"),
        (f"{CONTRACT} --hub-diameter 55mm", "the hub also needs --hub-yield"),
        (f"{CONTRACT} --key-width 6mm", "the key also needs --key-length and --key-shear"),
        (f"{CONTRACT} --key-width 30mm --key-length 6mm --key-shear 300MPa", "must be less than"),
        (f"{CONTRACT} --grip-pressure 90MPa --grip-length 20mm --grip-friction 15", "at most 1"),
    ],
)
def test_unusable_arguments_get_one_line_and_status_2(arguments, message):
    result = select(arguments)
    [line] = result.stderr.splitlines()
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in line


def test_a_folder_without_a_dataset_is_refused(tmp_path):
    result = select(CONTRACT, tmp_path)
    assert result.exit_code == 2
    assert "catalint run" in result.stderr


def test_the_guides_commands_print_what_it_shows():
    guide = (REPOSITORY / "docs/sizing.md").read_text(encoding="utf-8").replace("\\\n", "")
    sessions = re.findall(r"```console\n\$ catalint select (.*)\n([^`]*)```", guide)
    assert sessions
    for arguments, shown in sessions:
        printed = " ".join(select(arguments).stdout.split())
        for line in shown.splitlines():
            assert line == "..." or " ".join(line.split()) in printed
