"""What a workflow script sees of its job: inputs, settings, random streams, a log and the store."""

import json
import platform
import resource
import sys
import time
import traceback
from collections.abc import Callable, Iterable
from functools import cache
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import xarray as xr
from pydantic_core import to_jsonable_python

from gulfstock import __version__
from gulfstock.errors import GulfstockError, NoAdviceError
from gulfstock.inference.outcome import failed, usable
from gulfstock.inference.streams import stream
from gulfstock.io import store
from gulfstock.io.files import digest
from gulfstock.io.paths import RESULTS
from gulfstock.io.source_hash import sources, unhashed
from gulfstock.notices import Notice, gathered, noticed
from gulfstock.run.ledger import Ledger, job_name
from gulfstock.settings import WHOLE

Model = TypeVar("Model")

#: The libraries that can move a result. A job records the version of each that it has loaded.
LIBRARIES = "snakemake numpy scipy numba pymc pytensor nutpie arviz gstools xarray pandas netCDF4 matplotlib"


def as_json(value: Any) -> Any:
    """A rule's params as they are recorded and compared: plain JSON values."""
    return json.loads(json.dumps(value, default=to_jsonable_python))


class Job:
    """One job, made from the object that Snakemake hands to a script."""

    def __init__(self, given: Any, script: Path) -> None:
        self._given = given
        self.params: dict[str, Any] = as_json(dict(given.params.items()))
        self.code = sources(script)
        self.seed: int = self.params.get("seed", given.config.get("seed", 1))
        self.threads: int = given.threads
        self.wildcards: dict[str, str] = dict(given.wildcards.items())
        # The log names the job and its results folder, whatever a module's user has named the rule.
        unlogged = RESULTS / str(given.config.get("assessment", "example")) / "logs"
        self._log = Path(given.log.get("job") or unlogged / f"{job_name(given.rule, self.wildcards)}.log")
        self.name, self.results = self._log.stem, self._log.parents[1]
        self.rule = self.name.partition(".")[0]
        self.ledger = Ledger(self.results)
        self.input_hashes = self.ledger.hashes(given.input)
        self._read: list[xr.Dataset] = []
        self._written: set[Path] = set()
        self.products: list[str] = []

    def has(self, name: str) -> bool:
        """Whether the rule has this input, with at least one file."""
        return bool(self._given.input.get(name))

    def inputs(self, name: str | None = None) -> list[Path]:
        """The files of a named input, or of all inputs."""
        return _paths(self._given.input if name is None else self._given.input.get(name))

    def input_names(self) -> list[str]:
        return list(self._given.input.keys())

    def input(self, name: str) -> Path:
        (path,) = self.inputs(name)
        return path

    def outputs(self, name: str | None = None) -> list[Path]:
        return _paths(self._given.output if name is None else self._given.output.get(name))

    def output(self, name: str) -> Path:
        (path,) = self.outputs(name)
        return path

    def _noted(self, result: Any, or_failed: bool) -> Any:
        self._read.append(xr.Dataset(attrs=result.attrs))
        return result if or_failed else usable(result)

    def read(self, name: str, or_failed: bool = False) -> xr.Dataset:
        """An input. If that has failed then so has this job, unless it asks for it ``or_failed``."""
        return self._noted(store.read(self.input(name)), or_failed)

    def read_all(self, name: str, or_failed: bool = False) -> list[xr.Dataset]:
        return [self._noted(store.read(path), or_failed) for path in self.inputs(name)]

    def read_named(self, *names: str, or_failed: bool = False) -> dict[str, Any]:
        """Those of these inputs that the rule has, by name. By default, all of its inputs."""
        return {name: self.read(name, or_failed) for name in names or self.input_names() if self.has(name)}

    def read_tree(self, name: str, or_failed: bool = False) -> xr.DataTree:
        return self._noted(store.read_tree(self.input(name)), or_failed)

    def read_trees(self, name: str) -> list[xr.DataTree]:
        return [self._noted(store.read_tree(path), False) for path in self.inputs(name)]

    def settings(self, name: str, model: type[Model]) -> Model:
        """One of the rule's params, as the settings class that it was dumped from."""
        return model.model_validate(self.params[name], context=WHOLE)  # type: ignore[attr-defined]

    def rng(self, *labels: object) -> np.random.Generator:
        return stream(self.seed, self.name, *labels)

    def write(self, name: str | Path, result: store.Result, inherit: bool = True) -> None:
        """Store an output, given by its name or path, with its provenance.

        It takes on the notices of all that the job has read, unless ``inherit`` is off.
        """
        sources = [result, *self._read] if inherit else [result]
        provenance = {
            **noticed(*sorted(gathered(*sources), key=str)),
            "job": self.name,
            "seed": self.seed,
            "settings": self.params,
            "code_hash": digest(self.code),
            "input_hashes": self.input_hashes,
        }
        path = name if isinstance(name, Path) else self.output(name)
        store.write(result, path, provenance)
        self._written.add(path)

    def fail(self, reason: Notice) -> None:
        """Give each output still to come the form of a failure, so that the rest of the run goes on."""
        self.log(f"no result: {reason}")
        for path in sorted(set(self.outputs()) - self._written):
            if path in self.outputs("exhibits"):
                report = import_module("gulfstock.report.publish")  # which only such a job's script imports
                report.publish(self, report.present_failure, failed(reason, *self._read))
            else:
                self.write(path, failed(reason))

    def made(self, paths: Iterable[Path]) -> None:
        """Track files whose names depend on the results, and so cannot be the rule's outputs."""
        self.products += map(str, paths)

    def log(self, text: str) -> None:
        self._log.parent.mkdir(parents=True, exist_ok=True)
        with self._log.open("a", encoding="utf-8") as log:
            log.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')} {text}\n")

    def progress(self, text: str) -> None:
        """Say how a long job is getting on, in its log and on the terminal."""
        self.log(text)
        print(f"  {self.name}: {text}", file=sys.stderr, flush=True)


def _paths(files: Any) -> list[Path]:
    return [Path(files)] if isinstance(files, str) else [Path(file) for file in files or ()]


def _peak_memory_mb() -> float:
    """Linux counts the parent's peak in ``ru_maxrss``, so its own high-water mark is read where it exists."""
    status = Path("/proc/self/status")
    if status.exists():
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) / 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024**2


def _forked_use() -> tuple[float, float]:
    """The seconds and megabytes of a job's second process. Memory that the two share is counted twice."""
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return (used.ru_utime + used.ru_stime, used.ru_maxrss / 1024) if sys.platform == "linux" else (0, 0)


_version = cache(version)


def _versions() -> dict[str, str]:
    loaded = {name: _version(name) for name in LIBRARIES.split() if name in sys.modules}
    return {"gulfstock": __version__, "python": platform.python_version(), **loaded}


def rehearse(scratch: Path) -> None:
    """Do once, before warm jobs are forked, what libraries leave until a job first needs it."""
    _versions()
    table = xr.Dataset({"value": store.quantity("year", [1.0], "1", "value")}, {"year": [1]})
    store.write(table, scratch / "table.nc")
    store.read(scratch / "table.nc")


def run(main: Callable[[Job], None]) -> None:
    """Run a script's ``main``, which it may decorate, and record the job with its time and memory."""
    given = main.__globals__["snakemake"]
    job = Job(given, Path(main.__globals__["__file__"]))
    start_up, started = time.process_time(), time.perf_counter()
    try:
        job.log("started")
        try:
            main(job)
        except NoAdviceError as error:
            job.fail(error.reason)
        forked_seconds, forked_mb = _forked_use() if job.threads > 1 else (0, 0)
        use = {
            "start_up_seconds": round(start_up, 2),
            "cpu_seconds": round(time.process_time() + forked_seconds, 2),
            "wall_seconds": round(start_up + time.perf_counter() - started, 2),
            "peak_memory_mb": round(_peak_memory_mb() + forked_mb),
        }
        outputs = job.ledger.hashes(map(str, job.outputs()))
        record = {"settings": job.params, "code": job.code, "inputs": job.input_hashes, "outputs": outputs}
        record |= {"products": job.ledger.hashes(job.products), "versions": _versions()}
        job.ledger.save(job.name, record | {"use": use})
        if unseen := unhashed(job.code, given.params):
            job.log(f"warning: a change to these modules will not rerun this job: {', '.join(unseen)}")
        job.log(f"finished in {use['wall_seconds']} s, with {use['peak_memory_mb']} MB")
    except (GulfstockError, OSError) as error:
        print(f"Error in {job.name}: {error}", file=sys.stderr, flush=True)
        _try_to_log(job, f"error: {error}")
        sys.exit(1)
    except Exception:
        _try_to_log(job, traceback.format_exc())
        raise


def _try_to_log(job: Job, text: str) -> None:
    try:
        job.log(text)
    except OSError as error:
        print(f"The log could not be written either: {error}", file=sys.stderr)
