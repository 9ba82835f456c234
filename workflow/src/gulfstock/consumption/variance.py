"""Which input drives the variance of a predator's consumption."""

from dataclasses import replace

import numpy as np

from gulfstock.consumption.model import Model
from gulfstock.consumption.sampling import Sampler

DRAWS = 5000


def variance_shares(model: Model) -> np.ndarray:
    """Each parameter's total-effect index in the last year, by Jansen's estimator.

    It is the share of the variance that would be left if all other parameters were known. Interactions count
    for each parameter in them, so the shares add up to 1 or more.
    """
    last_year = replace(model, years=model.years[-1:])
    first, second = Sampler(last_year, "variance"), Sampler(last_year, "variance", "redrawn")
    totals = np.empty((1 + len(model.parameters), DRAWS))
    for (rows, values), (_, redrawn) in zip(first.chunks(DRAWS), second.chunks(DRAWS), strict=True):
        trials = [values, *({**values, name: redrawn[name]} for name in model.parameters)]
        for total, trial in zip(totals, trials, strict=True):
            total[rows] = first.tonnes(trial, rows).reshape(rows.stop - rows.start, -1).sum(1)
    changes = ((totals[1:] - totals[0]) ** 2).mean(1)
    # Each index is divided by the variance of its own two samples, so that a rare huge draw cancels.
    variances = totals[1:].var(1) + totals[0].var()
    return np.divide(changes, variances, out=np.zeros(len(changes)), where=changes > 0)
