"""Ice charts to yearly anomalies."""

import gulfstock.run.start

from gulfstock.ice.model import ice_anomalies
from gulfstock.ice.settings import IceSettings
from gulfstock.run.job import Job, run


@run
def main(job: Job) -> None:
    job.write("ice", ice_anomalies(job.read("charts"), job.settings("ice", IceSettings)))
