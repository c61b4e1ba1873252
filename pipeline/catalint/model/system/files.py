"""Writing one file so that it is either the old or the new, whatever happens."""

import os
import shutil
from pathlib import Path

from catalint.model.errors import InputError


def write_whole(target: Path, text: str, *, durable: bool = False) -> None:
    """A link stays a link, and a file keeps its permissions. `durable` waits for the disk."""
    real = target.resolve()
    draft = real.with_name(f".{os.getpid()}.tmp")
    try:
        with draft.open("wb") as file:
            file.write(text.encode(errors="replace"))
            if durable:
                file.flush()
                os.fsync(file.fileno())
        if real.is_file():
            shutil.copymode(real, draft)
        draft.replace(real)
    except OSError as error:
        raise InputError(str(target), f"cannot be written: {error.strerror}") from error
    finally:
        draft.unlink(missing_ok=True)
