"""The process that `warm_start` hands jobs to. It only imports and forks, so no job can affect another."""

import gc
import json
import os
import runpy
import select
import signal
import socket
import sys
import threading
import traceback
from collections.abc import Mapping
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from gulfstock.run.start import ENVIRONMENT, settle

from gulfstock.io.source_hash import module_file, sources, unload_others

#: What Snakemake, its shell and `start` set for each job, which does not make it another environment.
_PER_JOB = {*ENVIRONMENT, "GOTO_NUM_THREADS", "PYTENSOR_FLAGS", "TMPDIR", "TMP", "TEMPDIR", "TEMP"}
_PER_JOB |= {"_", "SHLVL", "PWD", "OLDPWD", "LC_CTYPE"}
#: PyTensor fixes its compile folder when it is imported, and each job has its own.
_NEVER = ("pymc", "pytensor")
#: What is loaded before the jobs are known.
_COMMON = ["snakemake.iocontainers", "snakemake.logging", "xarray", "netCDF4", "gulfstock.run.job"]
_COMMON += ["gulfstock.report.publish", "gulfstock.inference.compiled", "scipy.interpolate", "scipy.optimize"]


def _lasting(environment: Mapping[str, str]) -> dict[str, str]:
    return {
        name: value for name, value in environment.items() if name not in _PER_JOB and name.isidentifier()
    }


def _end_with(client: socket.socket) -> None:
    try:
        client.recv(1)
    finally:
        os._exit(1)


def _job(client: socket.socket, environment: Mapping[str, str]) -> None:
    _, streams, _, _ = socket.recv_fds(client, 1, 2)
    request = json.loads(client.makefile("rb").readline())
    if request["python"] != sys.executable or _lasting(request["environment"]) != environment:
        return
    client.sendall(b".")
    threading.Thread(target=_end_with, args=[client], daemon=True).start()
    for number, stream in enumerate(streams, start=1):
        os.dup2(stream, number)
    os.chdir(request["folder"])
    os.environ.update(request["environment"])
    settle(Path(client.getsockname()).with_name(str(os.getpid())))
    status = 0
    try:
        unload_others(Path(request["script"]))
        runpy.run_path(request["script"], run_name="__main__")
    except SystemExit as ending:
        status = int(bool(ending.code))
    except Exception:
        traceback.print_exc()
        status = 1
    sys.stdout.flush()
    sys.stderr.flush()
    client.sendall(bytes([status]))


def _load(modules: list[str], scratch: Path) -> None:
    """Import what can be imported. Any job that needs one of the others will say what is wrong with it."""
    sys.modules.update(dict.fromkeys(_NEVER))  # type: ignore[arg-type]
    for name in modules:
        with suppress(Exception):
            if name.startswith("gulfstock.") and (file := module_file(name)):
                sources(file)  # so jobs record the code as it was loaded, whatever is saved later
            import_module(name)
    for name in _NEVER:
        del sys.modules[name]
    if "numba" in sys.modules:  # fill its registries, as each job would before its first kernel
        import_module("numba.core.registry").cpu_target.target_context.refresh()
    with suppress(Exception):
        import_module("gulfstock.run.job").rehearse(scratch)


def main(listener: socket.socket) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # no job needs waiting for
    scratch = Path(listener.getsockname()).parent
    gc.disable()
    _load(_COMMON, scratch)
    if not (order := sys.stdin.readline()):
        os._exit(0)
    modules, given = json.loads(order)
    environment = _lasting(given)
    _load(modules, scratch)
    gc.freeze()  # spare the collector, and copy-on-write, the libraries' objects
    gc.enable()
    while sys.stdin not in select.select([listener, sys.stdin], [], [])[0]:
        with listener.accept()[0] as client:
            if os.fork() == 0:
                try:
                    listener.close()
                    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
                    _job(client, environment)
                finally:
                    os._exit(0)
    os._exit(0)  # unloading the libraries would keep the run waiting


if __name__ == "__main__":
    main(socket.socket(fileno=int(sys.argv[1])))
