"""Two pieces of a report at once, in a job that has two cores. Drawing holds Python's lock, so it forks."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, TypeVar

Result = TypeVar("Result")


def _end_with(parent: Any) -> None:
    parent.join()
    os._exit(1)


def _send(work: Callable[[], object], to: Connection) -> None:
    threading.Thread(target=_end_with, args=[multiprocessing.parent_process()], daemon=True).start()
    with suppress(Exception):
        to.send(work())


def both(first: Callable[[], Result], second: Callable[[], Result], cores: int) -> tuple[Result, Result]:
    """Their results. Neither may rest on the other.

    If ``second`` fails in its own process it is done again in this one, which raises its error as usual.
    """
    if cores < 2 or sys.platform != "linux":
        return first(), second()
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe(duplex=False)
    other = context.Process(target=_send, args=[second, theirs])
    with ours:
        with theirs:
            other.start()
        sent = []
        try:
            own = first()
        finally:  # whatever happens here, no file is still being written afterwards
            with suppress(EOFError, OSError):
                sent.append(ours.recv())
            other.join()
    return own, sent[0] if sent else second()
