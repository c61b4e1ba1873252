"""How quick the report's view of the parts stays as they grow in number.

    python -m benchmarks.parts_view [PARTS]

The parts of sources/ are repeated under other numbers. Each action is timed in Chromium with those
parts alone and with PARTS of them (50,000 by default), in one run.
"""

import shutil
import sys
import tempfile
from itertools import count, islice
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.report.samples import publication, rendered
from tests.stages import extracts

ACTIONS = {
    "open the view": "#parts",
    "search": "#parts?search=h1853",
    "sort by number": "#parts?sort=number",
    "sort by rating": "#parts?sort=rating",
    "open a part": "#parts?part=0-H1853",
}
TIMED = """async (address) => {
  const start = performance.now();
  history.replaceState(null, "", address);
  await openParts();
  document.body.offsetHeight;
  return performance.now() - start;
}"""


def main() -> None:
    most = int(sys.argv[1]) if len(sys.argv) > 1 else 50_000
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        result = extracts()
        dataset, digest, *_ = publication(result, result.findings)
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for size in (len(dataset.listing.parts), most):
            copies = (
                part._replace(part_number=f"{n}-{part.part_number}", series=f"{part.series} {n}")
                for n in count()
                for part in dataset.listing.parts
            )
            listing = dataset.listing._replace(parts=list(islice(copies, size)))
            files = rendered(result, dataset._replace(listing=listing), digest)
            path = Path(folder, f"{size}.html")
            path.write_bytes(files["reports/report.html"])
            page = browser.new_page()
            page.goto(path.as_uri())
            loaded = page.evaluate("performance.getEntriesByType('navigation')[0].duration")
            times = [f"{name} {page.evaluate(TIMED, at):.0f} ms" for name, at in ACTIONS.items()]
            megabytes = path.stat().st_size / 1e6
            print(f"{size:,} parts, {megabytes:.1f} MB: load {loaded:.0f} ms, {', '.join(times)}")


if __name__ == "__main__":
    main()
