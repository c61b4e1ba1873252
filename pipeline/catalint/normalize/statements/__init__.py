"""What a catalog states outside its part tables, entered as the rows of look-ups."""

from catalint.normalize.ledger import Reading
from catalint.normalize.statements.facts import read_facts
from catalint.normalize.statements.ignored import ignore_tables
from catalint.normalize.statements.reader import Reader
from catalint.normalize.statements.sentences import Prose
from catalint.normalize.statements.series_tables import read_series_tables
from catalint.normalize.statements.service_factors import read_service_factors
from catalint.normalize.statements.stress_factors import read_stress_factors
from catalint.normalize.statements.tolerances import read_tolerances

__all__ = ["read_statements"]


def read_statements(reading: Reading) -> None:
    """Call it once the part tables are read: statements are about their series."""
    reader = Reader(reading)
    read_service_factors(reader)
    prose = Prose(reader)
    if reader.series.names:
        read_stress_factors(reader)
        read_series_tables(prose, reader)
        read_tolerances(prose, reader)
        for sentence in prose.sentences:
            read_facts(sentence, prose.subject, reader)
    ignore_tables(prose, reader)
