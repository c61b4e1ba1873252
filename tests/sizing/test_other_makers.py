from pytest import approx

import catalint
from catalint.sizing import Hub
from tests.sizing.choosing import choose

DISCS = """\
Shrink discs, series XD;;;;;;
d (mm);dw (mm);M max (Nm);D (mm);MA (Nm);Z;S
;40;1100;;;;
55;42;1400;100;12;8;M6x25
;45;1600;;;;
;48;1900;;;;
62;50;2200;110;12;10;M6x25
;52;2400;;;;
;50;2300;;;;
68;55;2800;115;12;10;M6x25
;60;3500;;;;
"""


def test_a_disc_with_several_shaft_sizes_is_interpolated_between_the_nearest_two(tmp_path):
    (tmp_path / "discs.csv").write_text(DISCS)
    catalint.run(tmp_path / "discs.csv", out=tmp_path)
    selection = choose("41mm", "1kNm", data=tmp_path, hub=Hub(yield_strength="350MPa"))
    [disc] = selection.candidates
    assert disc.torque_nm == approx(1250)
    assert disc.hub.min_diameter_mm == 55
    assert any("no least strength" in warning for warning in disc.warnings)
