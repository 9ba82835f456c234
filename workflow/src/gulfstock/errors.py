"""Errors that a user can act on. The command line and the workflow print them without a traceback."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from gulfstock.notices import Notice


class GulfstockError(Exception):
    """Something went wrong, and the message says what to do about it."""


class InputError(GulfstockError):
    """Faults in a table or a config file, all listed at once. `faults` has the message of each."""

    def __init__(self, faults: str | Iterable[str]) -> None:
        self.faults = [faults] if isinstance(faults, str) else list(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(self.faults)


class NoAdviceError(GulfstockError):
    """The data are valid, but the result that was asked for cannot be had. `reason` is a notice of why."""

    def __init__(self, reason: Notice) -> None:
        self.reason = reason
        super().__init__(reason)


@contextmanager
def placed(place: str, faults: list[str] | None = None) -> Iterator[None]:
    """Start each fault raised inside with its ``place``. Given ``faults``, add them there and go on."""
    try:
        yield
    except InputError as error:
        found = [place + fault for fault in error.faults]
        if faults is None:
            raise InputError(found) from None
        faults += found
