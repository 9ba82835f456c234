"""Local jobs run in a copy of a process that has already imported their libraries.

Importing xarray, Numba and Matplotlib takes longer than most jobs. Snakemake starts each script as usual,
and `warm_client` hands it to `warm_server`. It runs where it stands if there is no server, or if its
environment is not the server's, as under Slurm, `envmodules`, conda or a container.
"""

import atexit
import json
import os
import re
import shlex
import shutil
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from gulfstock.run import warm_client
from gulfstock.run.warm_client import ADDRESS


def scratch_folder() -> Path:
    """A private folder that lasts as long as this process."""
    folder = tempfile.mkdtemp(prefix="gulfstock-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


@cache
def start_server() -> tuple[subprocess.Popen[bytes], str] | None:
    """A server, and its address. It loads what most jobs need, waits for `serve`, and ends with us."""
    if sys.platform != "linux" or ADDRESS in os.environ:
        return None
    with suppress(OSError), socket.socket(socket.AF_UNIX) as listener:  # the folder may not take a socket
        address = str(scratch_folder() / "socket")
        listener.bind(address)
        listener.listen(socket.SOMAXCONN)
        command = [sys.executable, "-m", "gulfstock.run.warm_server", str(listener.fileno())]
        server = subprocess.Popen(command, stdin=subprocess.PIPE, pass_fds=[listener.fileno()])
        atexit.register(server.wait)
        atexit.register(server.kill)  # it may still be loading, for a run that had nothing to do
        return server, address
    return None


def serve(modules: Iterable[str]) -> None:
    """Have the server import these too, and take the jobs that have this process's environment."""
    if ADDRESS in os.environ or not (started := start_server()):
        return
    server, address = started
    assert server.stdin
    with suppress(OSError):
        server.stdin.write(json.dumps([list(modules), {**os.environ}]).encode() + b"\n")
        server.stdin.flush()
        os.environ[ADDRESS] = address


def choose_python(all_ours: bool) -> None:
    """Set what Snakemake starts scripts with.

    If the jobs are ``all_ours`` and local, that is the client, which spares each the import of Snakemake.
    """
    client = ["-I", "-S", warm_client.__file__] if all_ours and ADDRESS in os.environ else []
    if client or re.search(r"[\s'\"()&;$]", sys.executable):  # Snakemake hands it to a shell unquoted
        python = scratch_folder() / "python"
        python.write_text(f'#!/bin/sh\nexec {shlex.join([sys.executable, *client])} "$@"\n', encoding="utf-8")
        python.chmod(0o700)
        if os.access(python, os.X_OK) and shlex.quote(str(python)) == str(python):
            sys.executable = str(python)
