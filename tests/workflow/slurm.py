"""A real one-node Slurm on loopback, which leaves the machine as it found it."""

import os
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

# Snakemake's executor drops SLURM_CONF, so the config has to be at the default place.
CONFIG = Path("/etc/slurm/slurm.conf")

TEMPLATE = """\
ClusterName=gulfstock
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={controller_port}
SlurmdPort={node_port}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket={state}/munge.socket
StateSaveLocation={state}/controller
SlurmdSpoolDir={state}/node
SlurmctldPidFile={state}/slurmctld.pid
SlurmdPidFile={state}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MinJobAge=43200
ReturnToService=2
NodeName={host} NodeAddr=127.0.0.1 CPUs={cores} RealMemory=8000
PartitionName=test Nodes=ALL Default=YES MaxTime=INFINITE State=UP
"""


class Refused(Exception):
    pass


def refuse_unless_free(config=CONFIG):
    places = [config, Path("/etc/slurm-llnl/slurm.conf"), Path("/run/slurm/conf/slurm.conf")]
    if found := [str(path) for path in places if os.path.lexists(path)] or os.environ.get("SLURM_CONF"):
        raise Refused(f"This machine already has a Slurm config ({found}), so nothing was touched.")
    if missing := [name for name in ("slurmctld", "slurmd", "sbatch", "munged") if not shutil.which(name)]:
        raise Refused(f"{missing} not found: install the packages slurmctld slurmd slurm-client munge.")
    if os.geteuid():
        raise Refused(f"Only root can write {config}: use a container or a virtual machine.")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def output(*command):
    return subprocess.run(command, capture_output=True, text=True, timeout=60).stdout


@contextmanager
def daemon(state, *command):
    with (state / f"{command[0]}.out").open("w") as log:
        process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True
        )
    try:
        yield
    finally:
        process.terminate()
        try:
            process.wait(20)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


def wait_until(condition, state):
    for _ in range(120):
        if condition():
            return
        time.sleep(0.5)
    raise TimeoutError("\n".join(log.read_text()[-2000:] for log in state.glob("*.out")))


def cancel_jobs(state):
    output("scancel", "--partition=test")
    wait_until(lambda: not output("squeue", "--noheader"), state)


@contextmanager
def one_node_cluster():
    refuse_unless_free()
    with ExitStack() as started:
        state = Path(started.enter_context(tempfile.TemporaryDirectory(prefix="slurm")))
        state.chmod(0o755)
        (state / "munge.key").write_bytes(os.urandom(128))
        (state / "munge.key").chmod(0o400)
        host = socket.gethostname().partition(".")[0]
        ports = {"controller_port": free_port(), "node_port": free_port()}
        CONFIG.parent.mkdir(exist_ok=True)
        with CONFIG.open("x") as config:
            started.callback(CONFIG.unlink)
            config.write(TEMPLATE.format(host=host, state=state, cores=min(os.cpu_count(), 4), **ports))
        files = [f"--{kind}-file={state}/munge.{kind}" for kind in ("key", "pid", "seed")]
        started.enter_context(daemon(state, "munged", "-F", "-f", f"--socket={state}/munge.socket", *files))
        wait_until((state / "munge.socket").exists, state)
        started.enter_context(daemon(state, "slurmctld", "-D"))
        started.enter_context(daemon(state, "slurmd", "-D"))
        wait_until(lambda: output("sinfo", "--noheader", "--format=%t").strip() == "idle", state)
        started.callback(cancel_jobs, state)
        yield
