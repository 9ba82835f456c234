"""How a system declares the tables that it reads."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import xarray as xr


@dataclass(frozen=True)
class Input:
    """One table of a system's `inputs`."""

    #: Reads and validates the table from a path, or from a list of paths if ``many``.
    read: Callable[..., xr.Dataset]
    #: The default, as a path or paths under `resources/`.
    bundled: str | Sequence[str] | None = None
    #: The label of the bundled default, if that is simulated, approximate or reconstructed.
    stand_in: str = ""
    many: bool = False
    #: Whether a folder may be named in place of a file.
    folder: bool = False
    #: Whether it is an error to have no file for it.
    required: bool = True
    #: Keyword arguments for ``read``.
    options: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Context:
    """What a system's ``check`` may know besides its own settings and tables."""

    #: The systems of this assessment.
    systems: Sequence[str]
    #: `bundled`, `retrieved` or `user` for each table. It goes by content, so a copy behaves as its original.
    origin: Mapping[str, str]
    #: Each table's file names, for messages.
    files: Mapping[str, str]
    #: What the checks of earlier systems returned. Consumption comes before mackerel. A system whose check
    #: failed is absent.
    facts: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
