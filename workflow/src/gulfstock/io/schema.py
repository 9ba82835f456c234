"""How a caller declares the table that it expects."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import pandas as pd

Kind = Literal["number", "integer", "text", "date"]


@dataclass(frozen=True)
class Column:
    """One column: its other names, and what its cells may hold."""

    name: str
    kind: Kind = "number"
    aliases: Sequence[str] = ()
    min: float | None = None
    max: float | None = None
    #: A bound that values must exceed.
    above: float | None = None
    #: The allowed texts, or a map from each to its other spellings.
    choices: Sequence[str] | Mapping[str, Sequence[str]] = ()
    #: Whether a cell may be blank or NA.
    missing: bool = False
    #: Whether the whole column may be absent. It is then left out, or filled with `default`.
    optional: bool = False
    default: float | str | None = None
    units: str = ""
    long_name: str = ""


@dataclass(frozen=True)
class Wide:
    """The table may also have one column of `value` for each label of `across`."""

    across: str
    value: str


@dataclass(frozen=True)
class Rule:
    """A rule across columns: `broken` marks the rows at fault, and the message points at `column`."""

    column: str
    broken: Callable[[pd.DataFrame], Any]
    text: str


@dataclass(frozen=True)
class Schema:
    """A table: its columns, what identifies a row, and the rules that rows obey."""

    columns: Sequence[Column]
    #: No two rows share these columns' values, and rows are sorted by them.
    key: Sequence[str] = ()
    #: Needed only to spread text across columns; whole-number keys are recognised without it.
    wide: Wide | None = None
    rules: Sequence[Rule] = ()
    #: Every combination of these columns has a row, and whole numbers run without a gap.
    complete: Sequence[str] = ()
    #: The sheet or R object to prefer where several have the columns.
    sheet: str | None = None
    #: Keep undeclared columns, under their own headers, as this kind.
    others: Kind | None = None
    #: Keep the file's order of rows.
    ordered: bool = False
    #: A Lowestoft file with one series gives it to every column, as a total does to both its bounds.
    one_for_all: bool = False

    def __getitem__(self, name: str) -> Column:
        return {column.name: column for column in self.columns}[name]

    @property
    def required(self) -> list[Column]:
        return [column for column in self.columns if not column.optional]
