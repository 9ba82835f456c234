"""Whether the `predation` variant can run, decided before any job does."""

from typing import Any

from gulfstock.errors import InputError
from gulfstock.inputs import Context
from gulfstock.mackerel.predation.settings import PredationSettings


def _why_skipped(settings: PredationSettings, years: range, context: Context) -> str:
    if not settings.enabled:
        return "turned off in the config"
    if "consumption" not in context.systems:
        return "consumption is not among the systems"
    covered = len(set(context.facts.get("consumption", {}).get("total_years", ())) & set(years))
    if covered < max(settings.min_coverage * len(years), 3):
        return (
            f"total consumption covers {covered} of the fit's {len(years)} years, too few "
            "(mackerel.predation.min_coverage)"
        )
    return ""


def check(settings: PredationSettings, years: range, ages: range, context: Context) -> dict[str, Any]:
    if len(settings.selectivity) > len(ages):
        raise InputError(
            f"mackerel.predation.selectivity: has {len(settings.selectivity)} values for {len(ages)} ages"
        )
    reason = _why_skipped(settings, years, context)
    return {"skipped": {"predation": reason} if reason else {}}
