"""Ice charts to yearly anomalies."""

from gulfstock.ice.anomalies import ice_anomalies
from gulfstock.ice.settings import IceSettings
from gulfstock.job import Job, run


def main(job: Job) -> None:
    job.write("ice", ice_anomalies(job.read("charts"), job.settings("ice", IceSettings)))


run(main)
