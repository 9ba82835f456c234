"""What each finished job was given and what it made, and from that whether it is stale.

Records are kept with the results and hold hashes, never times or absolute paths. So a results folder
that is copied, moved or restored stays current, and a file that was cut short does not.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from gulfstock.io.files import read_json, sha256, write_json
from gulfstock.io.paths import FORMAT_VERSION


@dataclass(frozen=True)
class Reason:
    """Why a job is stale. The kind is `new`, `settings`, `code`, `input` or `output`."""

    kind: str
    text: str


def job_name(rule: str, wildcards: Mapping[str, str]) -> str:
    """A job's name, which its random stream, log and record all take."""
    return ".".join([rule, *(wildcards[key] for key in sorted(wildcards))])


def differences(before: Any, after: Any, key: str = "") -> Iterator[tuple[str, Any, Any]]:
    """The dotted key, old value and new value of each leaf in which two nested mappings differ."""
    if isinstance(before, Mapping) and isinstance(after, Mapping):
        for name in dict.fromkeys([*before, *after]):
            yield from differences(before.get(name), after.get(name), f"{key}.{name}" if key else str(name))
    elif before != after:
        yield key, before, after


def _reordered(before: Any, after: Any, key: str = "") -> Iterator[str]:
    """The dotted key of each mapping whose keys have changed places. A later case overrides an earlier."""
    if isinstance(before, list) and isinstance(after, list):
        before, after = dict(enumerate(before)), dict(enumerate(after))
    if isinstance(before, Mapping) and isinstance(after, Mapping):
        shared = [name for name in before if name in after]
        if shared != [name for name in after if name in before]:
            yield key
        for name in shared:
            yield from _reordered(before[name], after[name], f"{key}.{name}" if key else str(name))


class Ledger:
    """The records of one assessment's jobs."""

    def __init__(self, results: Path) -> None:
        self.results = results
        self._hash: Callable[[str], str | None] = cache(self._hash_now)

    @staticmethod
    def _hash_now(path: str) -> str | None:
        try:
            return sha256(path)
        except OSError:
            return None

    def _path(self, job: str) -> Path:
        return self.results / "records" / f"{job}.json"

    def hashes(self, paths: Iterable[str]) -> dict[str, str | None]:
        """Each file's hash, None if it is absent, by its name within the results."""
        prefix = f"{self.results.as_posix()}/"
        return {str(path).removeprefix(prefix): self._hash(str(path)) for path in paths}

    def save(self, job: str, record: Mapping[str, Any]) -> None:
        write_json(self._path(job), {"format_version": FORMAT_VERSION, "job": job, **record})

    def records(self) -> list[dict[str, Any]]:
        found = map(read_json, sorted((self.results / "records").rglob("*.json")))
        return [record for record in found if record]

    def behind(self, files: Iterable[str]) -> list[dict[str, Any]]:
        """The records of the jobs that made these files, and of all the jobs that those rest on."""
        made = {(name, sha): record for record in self.records() for name, sha in record["outputs"].items()}
        found, waiting = {}, list(self.hashes(files).items())
        while waiting:
            if (record := made.get(waiting.pop())) and record["job"] not in found:
                found[record["job"]] = record
                waiting += record["inputs"].items()
        return list(found.values())

    def outputs(self, job: str) -> dict[Path, str]:
        """The hash of each output, as a job last wrote it."""
        written = (read_json(self._path(job)) or {}).get("outputs", {})
        return {self.results / name: sha for name, sha in written.items()}

    def products(self, job: str) -> list[Path]:
        """The figures and tables that a job last made."""
        found = (self.results / name for name in (read_json(self._path(job)) or {}).get("products", ()))
        return [path for path in found if path.resolve().is_relative_to(self.results.resolve())]

    def why_stale(
        self,
        job: str,
        settings: Mapping[str, Any],
        code: Mapping[str, str],
        inputs: Iterable[str],
        outputs: Iterable[str],
    ) -> list[Reason]:
        """What differs between a job as now planned and its record. Empty if the job is current."""
        record = read_json(self._path(job))
        if not record:
            return [Reason("new", "has not run to its end")]
        reasons = [
            Reason("settings", _changed(key, old, new))
            for key, old, new in differences(record["settings"], settings)
        ]
        reasons += [
            Reason("settings", f"setting {key} is in a new order")
            for key in _reordered(record["settings"], settings)
        ]
        given = self.hashes(inputs)
        reasons += [
            Reason("input", "its inputs are in a new order") for _ in _reordered(record["inputs"], given)
        ]
        reasons += [
            Reason("code", f"code changed: {name}") for name, _, _ in differences(record["code"], code)
        ]
        products = (f"{self.results.as_posix()}/{name}" for name in record["products"])
        for kind, before, now in (
            ("input", record["inputs"], given),
            ("output", record["outputs"] | record["products"], self.hashes([*outputs, *products])),
        ):
            for name, _, new in differences(before, now):
                state = "is no longer used" if name not in now else "changed" if new else "is missing"
                reasons.append(Reason(kind, f"{kind} {name} {state}"))
        return reasons


def _changed(key: str, old: Any, new: Any) -> str:
    if key == "values":
        return "the table's values changed"
    shown = f"{old} -> {new}"
    return f"setting {key} changed" + (f": {shown}" if len(shown) < 60 else "")
