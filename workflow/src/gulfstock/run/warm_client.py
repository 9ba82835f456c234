"""Hand a job's script to `warm_server`, and wait for it.

Run as a program, this takes the place of Python for Snakemake's local jobs. It imports next to nothing, and
becomes Python if the server does not take the job.
"""

import json
import os
import signal
import socket
import sys

#: Names the server's socket, in a folder that only its user can enter.
ADDRESS = "GULFSTOCK_WARM"


def hand_over(script: str) -> int | None:
    """Have the server run a script. Return its exit status, or None if the server did not take it."""
    if not (address := os.environ.pop(ADDRESS, None)):
        return None
    folder = os.getcwd()  # noqa: PTH109 (pathlib takes as long to import as all the rest)
    request = {"script": script, "python": sys.executable, "folder": folder, "environment": {**os.environ}}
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
            name = script.rpartition(os.sep)[2]
            print(f"The job of {name} was killed, perhaps for lack of memory.", file=sys.stderr)
        return status[0] if status else 1


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # end with no traceback
    if len(sys.argv) == 2 and (ending := hand_over(sys.argv[1])) is not None:
        sys.exit(ending)
    os.execv(sys.executable, [sys.executable, *sys.argv[1:]])
