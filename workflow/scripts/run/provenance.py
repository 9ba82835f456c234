"""Record the inputs, settings and versions behind an assessment."""

import platform
from importlib.metadata import version

from gulfstock import __version__
from gulfstock.io.files import write_json
from gulfstock.io.paths import FORMAT_VERSION
from gulfstock.run.job import Job, run

PACKAGES = ("snakemake", "numpy", "scipy", "numba", "pymc", "nutpie", "arviz", "xarray", "pandas")


@run
def main(job: Job) -> None:
    versions = {
        "gulfstock": __version__,
        "python": platform.python_version(),
        **{name: version(name) for name in PACKAGES},
    }
    write_json(
        job.output("json"),
        {"format_version": FORMAT_VERSION, **job.params["provenance"], "versions": versions},
    )
