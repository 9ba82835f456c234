"""The paper's filling of years and ages that have no sample."""

import pandas as pd


def fill_gaps(table: pd.DataFrame) -> pd.DataFrame:
    """Fill a table of years by ages.

    A gap between sampled years is interpolated, and one before or after them takes the age's mean. An age
    that was never sampled is interpolated between its neighbours, or copies the nearest.
    """
    table = table.interpolate(method="index", limit_area="inside").fillna(table.mean())
    return table.interpolate(axis=1, limit_direction="both")
