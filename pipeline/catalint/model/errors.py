"""The errors that reach users as one line and exit status 2."""


class CatalintError(Exception):
    """Unusable input or arguments. The message says what to change."""


class InputError(CatalintError):
    """A file that cannot be used, and why."""

    def __init__(self, file: str, cause: str) -> None:
        # Both arguments go to the base class so that the error survives a worker process.
        super().__init__(file, cause)
        self.file = file
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.file}: {self.cause}"
