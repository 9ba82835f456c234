"""Run the benchmarks, or those named, and write results/benchmarks.csv."""

import csv
import os
import pkgutil
import sys
from importlib import import_module
from pathlib import Path

from benchmarks.harness import NOT_RUN, Row, Unavailable

OUTPUT = Path("results/benchmarks.csv")


def _number(value: float | None) -> str:
    return "" if value is None else f"{value:.4g}"


def main(chosen: list[str]) -> None:
    for library in ("OMP", "OPENBLAS", "MKL", "NUMBA"):  # as in a job, and before NumPy loads
        os.environ[f"{library}_NUM_THREADS"] = "1"
    modules = [found.name for found in pkgutil.iter_modules([str(Path(__file__).parent)])]
    known = [name for name in modules if name not in ("__main__", "harness", "checkouts")]
    if unknown := set(chosen) - set(known):
        sys.exit(f"No benchmark is named {', '.join(unknown)}. Choose from: {', '.join(known)}.")
    rows: list[Row] = []
    print(f"{'name':44}{'ours':>11}{'baseline':>11}{'speedup':>10}  unit")
    for name in chosen or known:
        try:
            for row in import_module(f"benchmarks.{name}").run():
                rows.append(row)
                ours, baseline, speedup = map(_number, (row.ours, row.baseline, row.speedup))
                print(f"{row.name:44}{ours:>11}{baseline:>11}{speedup:>10}  {row.unit}", flush=True)
        except Unavailable as error:
            NOT_RUN.append(f"{name}: {error}")
    OUTPUT.parent.mkdir(exist_ok=True)
    with OUTPUT.open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["name", "ours", "baseline", "speedup"])
        writer.writerows([row.name, *map(_number, (row.ours, row.baseline, row.speedup))] for row in rows)
    for reason in NOT_RUN:
        print(f"Could not run {reason}")
    print(f"Wrote {OUTPUT}")


if __name__ == "__main__":
    main(sys.argv[1:])
