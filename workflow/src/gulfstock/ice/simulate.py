"""The simulated ice of the offline example, written as IceGraph exports.

The bundled files come from `python -m gulfstock.ice.simulate resources/harp_seal/ice`.
"""

import sys
from pathlib import Path

import numpy as np

from gulfstock.inference.streams import stream
from gulfstock.io.files import atomic

SEED = 1
YEARS = np.arange(1969, 2025)
LAST_REFERENCE_YEAR = 2000
SD = 0.065
DECLINE, DECLINE_FROM = 0.033, 1980  # standard deviations a year
#: Shares of the variance: common to a winter, common to an area's weeks, and a week's own.
VARIANCE = (0.4, 0.4, 0.2)
#: Each area's title, mean first-year cover in the reference years, and charts.
AREAS = {
    "gulf": ("Gulf of St. Lawrence", 0.14, ("0226", "0326")),
    "front": ("Southern Labrador Sea", 0.17, ("0305", "0409")),
}

_HEADING = """\
SIMULATED, not observed. Same Week: Historical Ice Coverage for the week of {week} seasons: {seasons}

{title} (simulated) - Area: unknown

Week,Status,Interpolated (%),CT,No Data,Old Ice,First-Year Ice,Young Ice,New Ice
"""
_LEGEND = """
Legend:
Status: 0=no data  1=interpolated  2=observed  3=corrected
"""


def write_stand_in(folder: Path, seed: int = SEED) -> list[Path]:
    """Write one export for each area and week. All of the ice is first-year ice."""
    rng = stream(seed, "simulated ice")
    decline = -DECLINE * np.maximum(YEARS - DECLINE_FROM, 0)
    seasons = "-".join(f"{year - 1}/{year % 100:02}" for year in YEARS[[0, -1]])
    winter, paths = rng.standard_normal(len(YEARS)), []
    for area, (title, mean, weeks) in AREAS.items():
        regional = rng.standard_normal(len(YEARS))
        for week in weeks:
            noise = np.sqrt(VARIANCE) @ [winter, regional, rng.standard_normal(len(YEARS))]
            anomaly = decline + noise
            cover = np.maximum(mean + SD * (anomaly - anomaly[YEARS <= LAST_REFERENCE_YEAR].mean()), 0)
            lines = [f"{y}{week},2,0,{c:.4f},0,0,{c:.4f},0,0\n" for y, c in zip(YEARS, cover, strict=True)]
            heading = _HEADING.format(week=week, seasons=seasons, title=title)
            paths.append(folder / f"simulated_{area}_{week}.csv")
            with atomic(paths[-1]) as partial:
                partial.write_text("".join([heading, *lines, _LEGEND]), encoding="utf-8", newline="\n")
    return paths


if __name__ == "__main__":
    write_stand_in(Path(sys.argv[1]))
