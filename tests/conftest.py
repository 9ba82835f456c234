import os
from pathlib import Path

import pytest

for library in ("OMP", "OPENBLAS", "MKL", "NUMBA"):
    os.environ.setdefault(f"{library}_NUM_THREADS", "1")
os.environ.setdefault("MPLBACKEND", "Agg")

ROOT = Path(__file__).resolve().parents[1]


def present(path, reason):
    if not path.exists():
        pytest.skip(reason)
    return path


@pytest.fixture(scope="session")
def shared():
    return present(ROOT.parent / "shared", "needs the outside files and reference results in ../shared")


def pytest_addoption(parser):
    parser.addoption("--seeds", type=int, default=1, help="run each test of a sampler with this many seeds")


def pytest_generate_tests(metafunc):
    """Another machine's rounding acts on a Markov chain as another seed does, so no seed may matter."""
    if "sampler_seed" in metafunc.fixturenames:
        metafunc.parametrize("sampler_seed", range(metafunc.config.getoption("seeds")), scope="module")


def finished(name):
    results = Path(os.environ.get("GULFSTOCK_RESULTS", ROOT / "results")) / name
    return present(results / "summary.csv", f"needs a finished run of the `{name}` assessment").parent


@pytest.fixture(scope="session")
def example():
    return finished("example")


@pytest.fixture(scope="session")
def published():
    return finished("published")


@pytest.fixture(scope="session")
def strategies_2019():
    return finished("strategies_2019")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if os.environ.get("CI") and report.skipped and not hasattr(report, "wasxfail"):
        report.outcome, report.longrepr = "failed", f"A test may not skip in CI: {report.longrepr[-1]}"
    return report


def pytest_make_parametrize_id(val, argname):
    """Compressed bytes hold a timestamp, and parallel workers must agree on each test's name."""
    return argname if isinstance(val, bytes) else None
