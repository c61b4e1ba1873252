from tests.makers import blamed, figures, table
from tests.stages import check_text

DISC = "Part Number|d (mm)|dw (mm)|Mt (Nm)|D (mm)|A (mm)"


def discs(title, prefix, share, **changes):
    sizes = {
        part["number"]: {"bore": part["d"] + 8, "T": round(part["T"] * share), "A": part["D"] - 9}
        | changes.get(part["number"], {})
        for part in figures()
    }
    return table(DISC, prefix + "{number}|{bore}|{d}|{T}|{D}|{A}", f"Shrink disc {title}", **sizes)


def test_a_half_disc_carries_half_the_torque():
    whole = discs("SX30", "W", 1, LX055={"T": 2761})
    text = "\n".join([whole, discs("SX30 Split", "S", 1), discs("SX30 Half", "H", 0.5)])
    [finding] = check_text({"sx.txt": text}).alarms

    assert blamed(finding) == [("WLX055", "torque", "2761", 2671)]
    assert "SLX055 prints 2671 Nm, and HLX055 prints half of it, 1336 Nm" in finding.message


def test_another_series_is_no_twin():
    text = discs("SX30", "W", 1) + "\n" + discs("SX40", "V", 1, LX055={"T": 2761})

    assert check_text({"sx.txt": text}).alarms == []


def test_the_inch_version_of_a_body_checks_the_metric_one():
    inch = {
        part["number"]: {q: f"{part[q] / 25.4:.3f}" for q in ("d", "D", "pn")} for part in figures()
    }
    header, row = "d ({0})|D ({0})|B ({0})|Torque (Nm)|Thrust (kN)", "{d}|{D}|{pn}|{T}|{F}"
    metric = table(header.format("mm"), row, LX055={"pn": 125})
    text = metric + "\n" + table(header.format("in"), row, **inch)
    [finding] = check_text({"lx.txt": text}).alarms

    assert blamed(finding) == [("LX-200-55x85", "dimension_B", "125", 152)]


def test_a_copy_of_a_look_up_that_lost_a_row_is_one_finding():
    head = "Shaft Sizes (mm)\t\tMaximum Diametrical Clearance\n>\t≤\t\n"
    whole = "18\t30\t0.017\n30\t50\t0.032\n50\t80\t0.048\n80\t120\t0.069\n"
    short = "18\t30\t0.017\n50\t80\t0.032\n80\t120\t0.069\n"
    text = f"{discs('SX30', 'W', 1)}\n{head}{whole}\nAgain:\n\n{head}{short}"
    [finding] = check_text({"sx.txt": text}).alarms

    assert (finding.rule, finding.kind) == ("lost-row", "extraction")
    assert [(s.raw, s.expected) for s in finding.suspects[1:]] == [("50", 30), ("80", 50)]
