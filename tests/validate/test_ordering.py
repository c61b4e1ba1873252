from catalint.knowledge import load_knowledge
from catalint.model.records.findings import Finding, Location, locate
from catalint.validate.ordering import in_order
from tests.statements import catalog, check


def test_overstated_ratings_come_first_then_calculations_then_the_rest():
    observations = check(en=catalog()).normalized.observations
    torque = next(one for one in observations if one.quantity == "torque")
    in_text = Location("suspect", "a.txt")
    places = {
        "overview-range": in_text,
        "understated": locate(torque, "suspect", 2 * torque.value),
        "example-input": in_text,
        "overstated": locate(torque, "suspect", torque.value / 2),
    }
    findings = [Finding(r, r, "erratum", "error", "", (place,)) for r, place in places.items()]

    ordered = [finding.rule for finding in in_order(findings, observations, load_knowledge())]

    assert ordered == ["overstated", "example-input", "understated", "overview-range"]
