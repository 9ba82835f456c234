from gulfstock.job import Job, run
from gulfstock.mackerel.fitting import fit
from gulfstock.mackerel.stage_settings import FitSettings


def main(job: Job) -> None:
    result = fit(job.read("data"), job.settings("fit", FitSettings), job.rng())
    if result.attrs["failure"]:
        job.progress(f"the fit failed, so it gives no advice: {result.attrs['failure']}")
    else:
        job.log(f"optima: {', '.join(f'{value:.3f}' for value in result['optimum_value'].values)}")
    job.write("fit", result)


run(main)
