"""Whose stock each system assesses, and what an own stock still lacks."""

from collections.abc import Iterable, Iterator

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.notices import Notice, note
from gulfstock.run.config import Config, validate
from gulfstock.run.sources import sources_of
from gulfstock.settings import CaseSettings

#: A table is the Gulf's if this share of its values are within this factor of the bundled ones.
AGREEING_SHARE, REVISION = 0.5, 1.25


def _compared(table: str, theirs: xr.DataArray, bundled: xr.DataArray) -> tuple[str, Notice]:
    theirs, bundled = xr.align(theirs, bundled.where(bundled > 0))
    ratios = (theirs / bundled).values.ravel()
    ratios = ratios[~np.isnan(ratios)]
    if not len(ratios):
        return "own", note("no_overlap", table=table)
    share = np.mean((ratios >= 1 / REVISION) & (ratios <= REVISION))
    return "gulf" if share >= AGREEING_SHARE else "own", note(
        "agreement", table=table, share=share, count=len(ratios), within=REVISION - 1
    )


def _decided(config: Config, system: str, section: CaseSettings) -> tuple[str, Notice]:
    if evident := section.evident():
        return evident
    table, variable = section.CORE
    source = sources_of(config, system)[table]
    try:
        theirs = source.read()[variable]
    except (InputError, OSError):  # the check lists this fault with the others, and nothing runs
        return "gulf", note("bundled_core", table=table)
    try:
        return _compared(table, theirs, source.default().read()[variable])
    except InputError:  # the settings have dropped the Gulf's areas
        return "own", note("no_overlap", table=table)


def settled(config: Config, systems: Iterable[str]) -> tuple[Config, dict[str, Notice]]:
    """The config with `stock` filled in for these systems, and why, for each that had left it out."""
    reasons = {}
    for system in systems:
        section = config.section(system)
        if isinstance(section, CaseSettings) and section.stock is None:
            stock, reason = _decided(config, system, section)
            config = config.model_copy(
                update={system: validate({system: section.stated(stock)}, "config").section(system)}
            )
            reasons[system] = note("taken_as", stock=note(stock), reason=reason, key=f"{system}.stock")
    return config, reasons


def lacking(config: Config, system: str) -> Iterator[str]:
    """A fault for each table or setting that an own stock needs and does not give."""
    section = config.section(system)
    if isinstance(section, CaseSettings) and section.own:
        for keys, what in section.needs().items():
            if not section.gives(*keys.split(" or ")):
                yield f"{system}.{keys}: your own stock needs {what}. The Gulf's is no default."
