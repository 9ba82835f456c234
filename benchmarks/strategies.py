"""Refits inside the closed loop against TMB's fits, and the loop's memory at ten times the draws."""

import re
import statistics
from collections.abc import Iterator
from functools import partial

from benchmarks.harness import Row, peak_memory, peer, timed
from gulfstock import load_tables, mackerel
from gulfstock.fish.settings.strategies import RuleSettings
from gulfstock.mackerel.advice.strategies import Run, loop_of
from gulfstock.mackerel.settings import FutureSettings, OperatingSettings

DRAWS, YEARS = 30, 10


def run() -> Iterator[Row]:
    data = mackerel.assemble(load_tables(None, "mackerel"))
    fit = mackerel.fit(data)
    base, future = (
        Run(data, fit, mackerel.reference_points(data, fit)),
        FutureSettings.of(mackerel.ProjectionSettings()),
    )
    loop = loop_of(base, base, OperatingSettings(), future, YEARS, None, 1)

    refits = DRAWS * (YEARS - 1) + 1  # in the first year, every draw has the same data
    seconds = timed(partial(loop.run, RuleSettings(kind="assessment", f_multiple=0.5), range(DRAWS)), 3)
    found = [re.search(r"fit with errors ([\d.]+) s", peer("mackerel.R") or "") for _ in range(3)]
    theirs = [1 / float(one[1]) for one in found if one]
    baseline = statistics.median(theirs) if theirs else None
    yield Row("strategy_refits_vs_tmb", refits / seconds, baseline, "fits a second", higher_is_better=True)

    def job(draws: int) -> None:
        settings = mackerel.StrategySettings(rules={"index": RuleSettings(kind="index_trend")}, draws=draws)
        for part in settings.slices(settings.rules["index"]):
            loop.run(settings.rules["index"], part)

    yield Row(
        "strategy_job_memory_10x", peak_memory(lambda: job(20_000)), peak_memory(lambda: job(2000)), "MB"
    )
