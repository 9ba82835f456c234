"""The contract of a system: the tables that it reads, its check of them, its findings and its stages.

A system's package has `system.py`, whose `SYSTEM` meets the protocol `System`. docs/architecture.md adds
a small one.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Literal, Protocol, TypeVar

import xarray as xr
from pydantic import BaseModel, ConfigDict

from gulfstock.notices import Notice, note
from gulfstock.settings import SystemSettings

Tables = Mapping[str, xr.Dataset]
#: Where a table comes from. It goes by content, so a copy behaves as its original.
Origin = Literal["bundled", "retrieved", "user"]


@dataclass(frozen=True)
class Input:
    """One table of a system's `inputs`."""

    #: Reads and validates the table from a path, or from a list of paths if ``many``.
    read: Callable[..., xr.Dataset]
    #: The default, as a path or paths under `resources/`.
    bundled: str | Sequence[str] | None = None
    #: The notice of the bundled default, if that is simulated, approximate or reconstructed.
    stand_in: Notice | None = None
    many: bool = False
    #: Whether a folder may be named in place of a file.
    folder: bool = False
    #: Whether it is an error to have no file for it.
    required: bool = True
    #: Keyword arguments for ``read``.
    options: Mapping[str, Any] = field(default_factory=dict)
    #: Whether it is named as a folder, and ``read`` takes the list of files directly in that.
    files_of_folder: bool = False
    #: The keys under which the section names its file, if those are not `inputs` and the table's name.
    place: tuple[str, ...] = ()
    #: Its chapter of the report, if the system has several.
    chapter: str = ""


class Stage(StrEnum):
    """The base of a system's list of the stages that can be skipped. Each value is the code of a title."""


@dataclass(frozen=True)
class Skip:
    """A stage that will not run, and why. ``name`` tells which one, where there are several of a kind."""

    stage: str
    reason: Notice
    name: str = ""

    @property
    def title(self) -> Notice:
        return note(self.stage, name=self.name)


class Findings(BaseModel):
    """What a system's check has decided. A system adds the fields that its rules need."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    skipped: list[Skip] = []
    notes: list[Notice] = []
    #: The notes that belong to one of the system's chapters alone.
    chapter_notes: dict[str, list[Notice]] = {}
    #: The tables that no job reads.
    unused: list[str] = []

    def runs(self, stage: Stage) -> bool:
        return all(skip.stage != stage for skip in self.skipped)


class Herd(BaseModel):
    """A herd whose fit will give `numbers` by `draw`, `year` and `age`, with `projected` by year."""

    #: Within the results folder.
    file: str
    first_year: int
    #: The last year of the fit, and the last of those that are projected after it.
    fitted_to: int
    last_year: int

    def outline(self) -> xr.Dataset:
        """One animal in each year of that file, for a check to work with before any fit."""
        years = xr.DataArray(list(range(self.first_year, self.last_year + 1)), dims="year")
        numbers = xr.ones_like(years, float).expand_dims("draw").expand_dims(age=[1])
        return xr.Dataset({"numbers": numbers, "projected": years > self.fitted_to}, {"year": years})


class HerdFindings(Findings):
    """The findings of a system whose herds later systems may take."""

    herds: dict[str, Herd]


Section = TypeVar("Section", bound=SystemSettings, contravariant=True)
Found = TypeVar("Found", bound=Findings)


@dataclass(frozen=True)
class Context:
    """What a system's check may know besides its own settings and tables."""

    #: The systems of this assessment.
    systems: Sequence[str]
    origin: Mapping[str, Origin]
    #: Each table's file names, for messages.
    files: Mapping[str, str]
    #: The findings of the systems before this one, less any whose check failed.
    earlier: Sequence[Findings] = ()
    #: The systems whose stock is the user's own.
    own: Sequence[str] = ()

    def found(self, kind: type[Found]) -> Found | None:
        """The findings of an earlier system, by their class."""
        return next((findings for findings in self.earlier if isinstance(findings, kind)), None)


class System(Protocol[Section, Found]):
    """What the workflow asks of a system before any job runs."""

    findings: type[Found]
    stages: type[Stage]

    def tables(self, settings: Section) -> Mapping[str, Input]:
        """The tables that it can read, by their keys under `inputs`."""

    def check(self, settings: Section, tables: Tables, context: Context) -> Found:
        """Decide what can run. Raises `InputError` if the tables and settings do not fit together."""
