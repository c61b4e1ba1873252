from functools import cache

import pytest

from catalint import CatalintError
from catalint.model.tabular import schemas
from tests.releases import catalog
from tests.stages import check_text


@cache
def result():
    return check_text({"axion.md": catalog(AX2800={"torque": 431})})


def spoiled(stage, table, **changes):
    """A stage's result, with the last record of one table changed."""
    *others, last = getattr(stage, table)
    return stage._replace(**{table: [*others, last._replace(**changes)]})


@pytest.mark.parametrize(
    ("table", "changes"),
    [
        ("observations", {"value": float("inf")}),
        ("observations", {"value": "413"}),
        ("observations", {"step": -1.0}),
        ("observations", {"id": 0}),
        ("observations", {"source": "unread.md"}),
        ("rows", {"family": ""}),
        ("parts", {"row": 6}),
    ],
)
def test_a_faulty_table_of_normalize_is_stopped(table, changes):
    with pytest.raises(CatalintError, match=f"the table of {table} breaks its schema"):
        schemas.check(schemas.normalized_tables(spoiled(result().normalized, table, **changes)))


def test_faulty_tables_of_the_other_stages_are_stopped():
    documents, normalized, reconciled, validated = result()
    faults = {
        "documents": schemas.extracted_tables(documents * 2),
        "values": schemas.reconciled_tables(
            spoiled(reconciled, "values", key="AX2000"), normalized
        ),
        "checks": schemas.validated_tables(spoiled(validated, "checks", outcome="ok"), normalized),
    }
    for table, tables in faults.items():
        with pytest.raises(CatalintError, match=f"the table of {table} breaks"):
            schemas.check(tables)
