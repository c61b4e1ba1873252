"""What one batch of sources adds to the dataset."""

from typing import NamedTuple

from catalint.model.records.dataset import Metrics
from catalint.model.tabular.tables import DataTable
from catalint.publish.tables.kinds import Headings, KindRows


class Share(NamedTuple):
    """What must be known of all batches before the first row is written."""

    metrics: Metrics
    headings: Headings
    lookups: list[DataTable]


class Contents(NamedTuple):
    # Each table without its cells, and its rows as compressed Arrow.
    tables: list[tuple[DataTable, bytes]]
    kinds: dict[str, KindRows]
