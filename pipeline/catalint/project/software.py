"""What is installed, so that DVC can see an upgrade as it sees a changed source."""

import hashlib
import re
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from catalint.model.records.dataset import Json, to_json

SOFTWARE = Path("build/software.json")

_PACKAGE = Path(__file__).parent.parent
# Libraries of our libraries that shape what is read.
_INDIRECT = ("pdfminer.six",)


def record_software() -> None:
    SOFTWARE.parent.mkdir(exist_ok=True)
    SOFTWARE.write_bytes(to_json(_installed()))


def _installed() -> Json:
    """A digest of our code and knowledge, and the version of each library, extras included."""
    digest = hashlib.sha256()
    for path in sorted(_PACKAGE.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.relative_to(_PACKAGE).as_posix().encode() + path.read_bytes())
    required = (r for r in metadata.requires("catalint") or () if not re.search("== .dev", r))
    versions = {}
    for name in sorted({*(re.split(r"[^\w.-]", r)[0] for r in required), *_INDIRECT}):
        with suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return {"catalint": digest.hexdigest(), "libraries": versions}
