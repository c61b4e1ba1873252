"""Time the search for laws on thirty columns, as the rows grow.

python -m benchmarks.discovery_speed
"""

import time

from catalint.validate.rows.discovery.engine import discover
from tests.law_tables import as_table, wide

ROWS = (30, 300, 3_000, 30_000)
REPEATS = 5


def main() -> None:
    print(f"{'rows':>7} {'laws':>5} {'CPU s':>7} {'against 300 rows':>17}")
    results = {}
    for rows in ROWS:
        table, times = as_table(wide(1, rows)), []
        for _ in range(REPEATS):
            start = time.process_time()
            laws = discover(table)
            times.append(time.process_time() - start)
        results[rows] = len(laws), min(times)
    for rows, (count, seconds) in results.items():
        print(f"{rows:7} {count:5} {seconds:7.3f} {seconds / results[300][1]:16.1f}×")


if __name__ == "__main__":
    main()
