"""Every script imports this first: it sets what libraries read as they load, and may start the job warm."""

import gc
import os
import signal
import sys
from pathlib import Path

from gulfstock.run.warm_client import hand_over
from gulfstock.run.warm_start import scratch_folder

#: A job is one thread. Libraries would otherwise take every core of a node.
ENVIRONMENT = {f"{name}_NUM_THREADS": "1" for name in ("OMP", "OPENBLAS", "MKL", "NUMEXPR", "NUMBA", "RAYON")}
ENVIRONMENT["VECLIB_MAXIMUM_THREADS"] = "1"
# HDF5 needs no locks, since a file is renamed once it is whole, and some network file systems have none.
ENVIRONMENT |= {"HDF5_USE_FILE_LOCKING": "FALSE", "MPLBACKEND": "Agg"}


def settle(scratch: Path) -> None:
    """Make this process ready for one job, which has the folder ``scratch`` to itself."""
    os.environ.update(ENVIRONMENT)
    # Jobs that shared PyTensor's compile folder would wait on its lock.
    flags = [os.environ.get("PYTENSOR_FLAGS"), f'base_compiledir="{scratch}"']
    os.environ["PYTENSOR_FLAGS"] = ",".join(filter(None, flags))
    gc.set_threshold(20_000)  # figures and recordings are many small objects, which mostly stay


os.environ.update(ENVIRONMENT)

# Snakemake runs a copy of the script that starts with the job's description, and names it thus.
if _script := getattr(sys.modules["__main__"], "__real_file__", None):
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # end with no traceback
    if (_status := hand_over(_script)) is not None:
        sys.exit(_status)
    settle(scratch_folder())
