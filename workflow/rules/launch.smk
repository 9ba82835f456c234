# How a job's script is started: warm on a Linux machine of one's own, and afresh anywhere else.

import subprocess
import tempfile
import threading

from snakemake.script import PythonScript

from gulfstock.run.warm_start import Launcher

launchers, launching = [], threading.Lock()


def launcher():
    with launching:
        if not launchers:
            jobs = workflow.dag.needrun_jobs()
            launchers.append(Launcher(script_of(job.rule) for job in jobs if job.rule.script))
        return launchers[0]


def exit_status(file, environment):
    if sys.platform == "linux" and workflow.is_main_process:
        try:
            return launcher().run(file, environment)
        except (OSError, EOFError) as error:  # no socket can be made in the temporary folder, say
            logger.debug(f"No warm start: {error}")
    # With no shell, so that the path of Python may hold spaces.
    return subprocess.run([sys.executable, file], env={**os.environ, **environment}).returncode


def execute_script(script, file, edit=False):
    # Jobs that shared PyTensor's compile folder would wait on its lock.
    with tempfile.TemporaryDirectory(prefix="gulfstock-") as scratch:
        flags = [os.environ.get("PYTENSOR_FLAGS"), f'base_compiledir="{scratch}"']
        status = exit_status(file, {"PYTENSOR_FLAGS": ",".join(filter(None, flags))})
    if status:
        cause = f"was killed by signal {-status}" if status < 0 else "failed"
        raise WorkflowError(f"The job {cause}: see {script.log}")


PythonScript.execute_script = execute_script

# Under `--quiet rules`, which `gulfstock run` passes, the scheduler's chatter would bury the progress lines.
CHATTER = ("Select jobs", "Execute ", "Assuming unrestricted", "Using shell", "Rules claiming")
if any(str(level) == "rules" for level in workflow.output_settings.quiet or ()):
    logger.addFilter(lambda record: not str(record.msg).startswith(CHATTER))
