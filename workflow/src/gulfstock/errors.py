"""Errors that a user can act on. The command line and the workflow print them without a traceback."""

from collections.abc import Iterable


class GulfstockError(Exception):
    """Something went wrong, and the message says what to do about it."""


class InputError(GulfstockError):
    """Faults in a table or a config file, all listed at once."""

    def __init__(self, faults: str | Iterable[str]) -> None:
        self.faults = [faults] if isinstance(faults, str) else list(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(self.faults)
