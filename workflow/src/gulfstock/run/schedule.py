"""The order in which jobs should start, so that the cores finish together."""

from collections.abc import Collection, Mapping
from graphlib import TopologicalSorter


def time_ahead(seconds: Mapping[str, float], needs: Mapping[str, Collection[str]]) -> dict[str, float]:
    """For each job, the longest path from its start to the end of the run. The longest should start first."""
    ahead = dict(seconds)
    for job in reversed(list(TopologicalSorter(needs).static_order())):
        for earlier in needs[job]:
            ahead[earlier] = max(ahead[earlier], seconds[earlier] + ahead[job])
    return ahead
