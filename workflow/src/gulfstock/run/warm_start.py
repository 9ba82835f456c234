"""Local jobs run in a copy of a process that has already imported their libraries.

Importing xarray, Numba and Matplotlib takes longer than most jobs. Snakemake starts each script as usual,
and the script hands itself to `warm_server` and waits. It runs where it stands if there is no server, or
if its environment is not the server's, as under Slurm, `envmodules`, conda or a container.
"""

import atexit
import json
import os
import shutil
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

#: Names the server's socket, in a folder that only its user can enter.
ADDRESS = "GULFSTOCK_WARM"


def scratch_folder() -> Path:
    """A private folder that lasts as long as this process."""
    folder = tempfile.mkdtemp(prefix="gulfstock-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


def serve(libraries: Iterable[str]) -> None:
    """Start a server that has imported these. It ends with this process."""
    if sys.platform != "linux" or ADDRESS in os.environ:
        return
    with suppress(OSError), socket.socket(socket.AF_UNIX) as listener:  # the folder may not take a socket
        address = str(scratch_folder() / "socket")
        listener.bind(address)
        listener.listen(socket.SOMAXCONN)
        command = [sys.executable, "-m", "gulfstock.run.warm_server", str(listener.fileno()), *libraries]
        server = subprocess.Popen(command, stdin=subprocess.PIPE, pass_fds=[listener.fileno()])
        atexit.register(server.communicate)
        os.environ[ADDRESS] = address


def hand_over(script: str) -> int | None:
    """Have the server run a script. Return its exit status, or None if the server did not take it."""
    if not (address := os.environ.pop(ADDRESS, None)):
        return None
    request = {
        "script": script,
        "python": sys.executable,
        "folder": str(Path.cwd()),
        "environment": {**os.environ},
    }
    with socket.socket(socket.AF_UNIX) as server:
        try:
            server.connect(address)
            socket.send_fds(server, [b"."], [sys.stdout.fileno(), sys.stderr.fileno()])
            server.sendall(json.dumps(request).encode() + b"\n")
            if not server.recv(1):
                return None
        except OSError:
            return None
        if not (status := server.recv(1)):
            print(f"The job of {Path(script).name} was killed, perhaps for lack of memory.", file=sys.stderr)
        return status[0] if status else 1
