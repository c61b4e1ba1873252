import random

import pytest

from catalint.knowledge import load_knowledge
from catalint.model.figures.measures import find_measures
from catalint.model.language.prose import readable


def read(text, decimal="."):
    def shown(figure):
        unit = figure.units[0].name if figure.units else ""
        return (
            pytest.approx(figure.number.value),
            unit,
            *(shown(figure.twin) if figure.twin else ()),
        )

    measures = find_measures(readable(text), decimal, load_knowledge().units, {"to", "and"})
    return [[shown(figure) for figure in measure.figures] for measure in measures]


@pytest.mark.parametrize(
    ("text", "measures"),
    [
        (r"$\pm 0.05\text{mm}$ ($\pm .002''$)", [[(0.05, "mm", 0.002, "in")]]),
        ("1-1/4 – 2 ½ in; 30-60mm", [[(1.25, "in"), (2.5, "in")], [(30, "mm"), (60, "mm")]]),
        (
            r"-20°C to $+90^{\circ}\text{C}$ (-4°F to 194°F)",
            [[(-20, "°C", -4, "°F"), (90, "°C", 194, "°F")]],
        ),
        (r"$0.4\mu m$ (16) and 1.6 μm (63)", [[(0.4, "µm", 16, ""), (1.6, "µm", 63, "")]]),
        ("2.1×10^5 N/mm² [30,500 ksi]", [[(210000, "N/mm²", 30500, "ksi")]]),
        ("1,200 ft lb and 5 kN", [[(1200, "ft lb")], [(5, "kN")]]),
        ("9/8 – 1 1/61 in, size 24/28 mm", [[(9 / 8, "in"), (1 + 1 / 61, "in")]]),
        ("Figure 2 in the KX40 manual", [[(2, "")]]),
    ],
)
def test_figures_are_read_with_their_units_ranges_and_twins(text, measures):
    assert read(text) == measures


def test_the_decimal_mark_settles_ambiguous_numbers():
    assert read("1.250 Nm", ",") == [[(1250, "Nm")]]
    assert read("1.250 Nm", ".") == [[(1.25, "Nm")]]


def test_measures_of_random_text_are_in_order_and_never_overlap():
    pieces = [*'0123456789.,/-+() []×^°"%', "mm", " to ", "10^", "½", " in ", "⁷", "C"]
    generator, units = random.Random(1), load_knowledge().units
    for _ in range(2000):
        text = "".join(generator.choices(pieces, k=24))
        offsets = [at for m in find_measures(text, ".", units, {"to"}) for at in (m.start, m.end)]
        assert offsets == sorted(offsets), text
