"""What a column means, and which family a table joins."""

import pytest

from tests.normalize.pages import Read
from tests.releases import write


def column(label, cells=("10", "20", "30"), title="Couplings", note=""):
    """The quantity, number and unit that the middle cell under a label is read as."""
    body = "".join(f"\nK-{n}0 | {cell} | 1.5" for n, cell in enumerate(cells, start=1))
    read = Read(f"# {title}\nPart no. | {label} | Price{body}\n{note}")
    [cell] = [c for c in read.rows["K-20"].cells.values() if c.label == label]
    return cell.quantity, cell.value, cell.unit


@pytest.mark.parametrize(
    ("label", "quantity", "unit"),
    [
        ("Rated torque (10³ Nm)", "torque", "10³ Nm"),
        ("Torque rating (Nm) (millions)", "torque", "10⁶ Nm"),
        ("Nominal torque, oz-in", "torque", "ozf in"),
        ("Torque kgf·cm", "torque", "kgf cm"),
        ("Torque lb/in", "torque", "in lb"),
        ("Couple nominal mdaN", "torque", "m daN"),
        ("Permissible tourque [N·m]", "torque", "Nm"),
        ("Nenndrehmoment TKN [mNm]", "torque", "mNm"),
        ("Nominaal koppel (Nm)", "torque", "Nm"),
        ("Torque nominal (kgf.m)", "torque", "kgf m"),
        ("Tork (Nm)", "torque", "Nm"),
        ("公称转矩 (kN·m)", "torque", "kNm"),
        ("Max. torque (Nm)", "peak_torque", "Nm"),
        ("Tightening torque (Nm)", "install_torque", "Nm"),
        ("Cplg wt with no bore-kg", "mass", "kg"),
        ("Weight per 100 pcs (kg)", "mass", "kg/100 pcs"),
        ("Weight per foot, pounds", "mass_per_length", "lb/ft"),
        ("Moment of inertia [10⁻⁶ kg m²]", "inertia", "10⁻⁶ kg m²"),
        ("Ağırlık (g)", "mass", "g"),
        ("Max. RPM", "max_speed", "rpm"),
    ],
)
def test_a_clear_label_names_its_quantity(label, quantity, unit):
    assert column(label) == (quantity, 20, unit)


@pytest.mark.parametrize(
    ("label", "unit"),
    [
        ("Drag torque [Ncm]", "Ncm"),
        ("Schleppmoment [Nm]", "Nm"),
        ("Rocking torque [Nm]", "Nm"),
        ("Lube wt (kg)", "kg"),
        ("Radial load (kg)", "kgf"),
        ("Stiffness (Nm/rad)", "Nm/rad"),
        ("Resistance (mΩ)", "mΩ"),
        ("Current (A)", "A"),
        ("Capacity at 500 rpm", ""),
        ("Dynamic load 1x10⁶ revs C (kgf)", "kgf"),
        ("Stiffness kgf/µm K", "kgf/µm"),
        ("Rim speed rpm [V]", "rpm"),
        ("Torque (pdl)", ""),
        ("Torque", ""),
        ("Length (A)", ""),
    ],
)
def test_any_other_label_is_a_field_with_the_unit_that_it_prints(label, unit):
    quantity, *figure = column(label)

    assert quantity.startswith("field_")
    assert figure == [20, unit]


@pytest.mark.parametrize("symbol", ["F", "M", "T", "N", "m", "g", "l2", "W", "lb"])
def test_a_letter_under_dimensions_is_a_length(symbol):
    read = Read(f"""
        # Gear couplings GX
        Size | Torque (Nm) | Dimensions (mm) | < | <
        ^ | ^ | d | D | {symbol}
        10 | 1100 | 50 | 116 | 84
        15 | 2300 | 65 | 152 | 105
    """)

    assert read.rows["GX-15"].family == "flexible_coupling"
    assert read.values("GX-15")[f"dimension_{symbol}"] == (105, "mm")


def test_a_note_gives_the_units_that_the_header_lacks():
    note = "Dimensions in inches; torque in in-lb, weight in oz"

    assert column("Rated torque", note=note) == ("torque", 20, "in lb")
    assert column("Weight", note=note) == ("mass", 20, "oz")
    assert column("B", note=note) == ("dimension_B", 20, "in")
    assert column("Rated torque (pdl)", note=note)[2] == ""


def test_cells_may_carry_powers_of_ten_and_units_of_their_own():
    assert column("Inertia [kg m²]", ("1×10⁻⁶", "2.5×10⁻⁶", "4×10⁻⁶"))[1] == 2.5e-6
    assert column("Idling", ("900 min⁻¹", "1500 min⁻¹", "3000 min⁻¹"))[1:] == (1500, "rpm")
    assert column("Weight", ("900 g", "1.2 kg", "1.9 kg")) == ("mass", 1.2, "kg")
    assert column("Weight", ("700 g", "900 g", "1.9 kg")) == ("mass", 900, "g")


def test_a_choice_of_lengths_is_not_one_number():
    assert column("Length (mm)", ("80", "100 120 140", "180"))[1] is None
    assert column("C (spacer)", ("100 120 140", "120 140 180", "140 180 200"))[1] is None


def test_an_inch_thread_is_no_range():
    threads = column("Thread (in)", ("1/4-20", "3/8-16", "1/2-13"))

    assert threads == ("field_thread", None, "")


def test_a_circumstance_in_a_label_does_not_change_what_it_measures():
    read = Read(
        """
        # Gear couplings
        Part no. | Length (mm) | Weight (kg) | <
        ^        | ^           | Sleeve      | Hub with no bore
        K-10     | 80          | 4           | 6
        K-20     | 95          | 7           | 11
        K-30     | 120         | 12          | 19
        """
    )

    assert read.labelled("K-20")["Weight (kg) / Hub with no bore"] == (11, "kg")


def test_a_letter_among_worded_labels_is_no_unit():
    read = Read(
        """
        # Gear couplings
        Part no. | Flex hub     | <  | <           | <
        ^        | Length (mm)  | N  | Weight (kg) | Torque (Nm)
        K-10     | 80           | 41 | 6           | 100
        K-20     | 95           | 52 | 11          | 200
        K-30     | 120          | 64 | 19          | 400
        """
    )

    assert read.labelled("K-20")["Flex hub / N"] == (52, "mm")


def test_an_index_of_part_numbers_gives_no_parts():
    lines = (f"KX-{n}-A | {n // 7} | MX-{n}-B | {n // 3}" for n in range(100, 130))
    read = Read("# Conveyor parts\n" + "\n".join(lines))

    assert (read.names, read.alarms) == ([], [])


def test_a_rating_on_request_is_no_value_and_no_fault():
    read = Read(
        "Part no. | Torque Nm | Weight kg\nK-10 | 10 | 1\nK-20 | auf Anfrage | 2\nK-30 | 30 | 3"
    )

    assert (read.values("K-20"), read.alarms) == ({"mass": (2, "kg")}, [])


def test_a_freewheel_with_the_columns_of_a_bushing_is_no_bushing():
    read = Read("""
        # Freewheels FX
        Size | d [mm] | D [mm] | TKN [Nm] | F [kN] | Drag torque TR [Ncm]
        12 | 12 | 32 | 9.3 | 6.1 | 0.7
        15 | 15 | 35 | 17 | 7.4 | 0.9
        17 | 17 | 40 | 30 | 7.9 | 1.1
    """)

    assert read.rows["FX-15"].family == "freewheel"
    assert read.values("FX-15")["torque"] == (17, "Nm")


@pytest.mark.parametrize(("thrusts", "family"), [((28, 32, 38), "bushing"), ((5, 9, 11), "other")])
def test_without_its_name_a_family_needs_its_law_to_hold(thrusts, family):
    rows = zip((20, 25, 30), (47, 50, 55), (280, 400, 570), thrusts, strict=True)
    body = "".join(f"\nU-{d} | {d} | {outer} | {torque} | {f}" for d, outer, torque, f in rows)

    assert Read(f"Part no. | d mm | D mm | T Nm | F kN{body}").rows["U-25"].family == family


@pytest.mark.parametrize(
    ("title", "header", "family"),
    [
        ("Shaft collars", "Bore mm | Outside diameter mm | Width mm", "collar"),
        ("Druckfedern", "d mm | De mm | Federrate N/mm", "spring"),
        ("Roller chains", "Pitch mm | Width mm | Breaking load kN", "chain"),
        ("Rolamentos", "d mm | Cr kN | C0r kN", "bearing"),
        ("Taper bushes", "Min. bore mm | Max. bore mm | Weight kg", "taper_bushing"),
        ("Ball screws", "d mm | Ca kN | C0a kN", "other"),
    ],
)
def test_a_table_joins_the_family_that_its_document_names(title, header, family):
    read = Read(f"# {title}\nSize | {header}\nA10 | 10 | 20 | 9\nA20 | 20 | 36 | 14")

    assert read.rows["A20"].family == family


def test_a_unit_in_the_cells_outranks_a_symbol():
    read = Read("""
        # Locking assemblies KL 20
        d mm | D mm | Twist at | Mt Nm | Fax kN
        ^ | ^ | Mt | ^ | ^
        20 | 47 | 0.3° | 520 | 52
        25 | 50 | 0.2° | 650 | 52
    """)

    assert read.values("KL-20-25x50")["torque"] == (650, "Nm")


def test_a_users_family_wins_over_ours(tmp_path):
    own = """
        families:
          flexible_coupling: {requires: [size, mass], signature: [mass], key: [size]}
          elastic: {requires: [size, torque], signature: [torque], key: [size]}
    """
    files = [write(tmp_path, {"own.yaml": own}) / "own.yaml"]
    read = Read("# Couplings KX\nSize | Torque (Nm)\n10 | 15\n20 | 45", extensions=files)

    assert read.rows["KX-20"].family == "elastic"
    assert read.knowledge.families["flexible_coupling"].requires == ("size", "mass")


def test_a_long_title_gives_the_unit_that_it_ends_in():
    read = Read(
        """
        # Gear couplings
        TABLE 5 — Type K Long Hubs With One Square Key And Largest Bores — Inches
        Part no. | Max bore | Weight (lb)
        K-10     | 10.5     | 60
        K-20     | 12.0     | 110
        K-30     | 14.5     | 190


        Bore tolerances – Millimeters
        """
    )

    assert read.labelled("K-20")["Max bore"] == (12, "in")


@pytest.mark.parametrize("label", ["Shaft weight (lb-in)", "WR² (lb.-in.)"])
def test_a_weight_or_an_inertia_is_never_published_as_a_torque(label):
    assert column(label)[1:] == (20, "")


def test_a_table_that_tells_which_part_fits_each_motor_gives_no_parts():
    couplings = """
        # Gear couplings
        Coupling size | Torque (Nm) | Weight (kg)
        KX-10         | 100         | 6
        KX-20         | 200         | 11
        KX-30         | 400         | 19
        """
    selection = """
        # Gear couplings Type KX
        Motor frame size | Coupling size | E (mm) | R (mm) | Z (mm)
        602              | KX-10         | 2.5    | 8      | 82
        603              | KX-10         | 2.5    | 9      | 86
        604              | KX-20         | 3.5    | 11     | 95
        606              | KX-30         | 4.5    | 13     | 110
        """

    assert Read(couplings, selection).names == ["KX-10", "KX-20", "KX-30"]
