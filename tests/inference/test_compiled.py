import os
import subprocess
import sys

import pytest

from tests.conftest import ROOT

KERNEL = """
from gulfstock.compiled import kernel

@kernel
def scaled(x):
    return {factor} * x

print(scaled(1.5), sum(scaled.stats.cache_hits.values()))
"""


def test_parallel_jobs_share_a_cache_that_survives_damage_and_sees_edits(tmp_path):
    cache, module = tmp_path / "cache", tmp_path / "model.py"

    def jobs(count):
        environment = {**os.environ, "GULFSTOCK_CACHE": str(cache)}
        command = [sys.executable, "-B", module]
        started = [subprocess.Popen(command, env=environment, stdout=subprocess.PIPE) for _ in range(count)]
        return [job.communicate()[0].decode().split() for job in started]

    module.write_text(KERNEL.format(factor=2))
    assert [value for value, _ in jobs(3)] == ["3.0"] * 3
    assert jobs(1) == [["3.0", "1"]]
    (entry,) = cache.iterdir()
    entry.write_bytes(entry.read_bytes()[:100])
    assert jobs(1) == [["3.0", "0"]]
    module.write_text(KERNEL.format(factor=4))
    assert jobs(1) == [["6.0", "0"]]


@pytest.mark.full
def test_kernels_give_the_same_bits_whether_compiled_or_cached(tmp_path):
    def results():
        environment = {**os.environ, "GULFSTOCK_CACHE": str(tmp_path)}
        command = [sys.executable, "-m", "tests.inference.kernel_results"]
        return subprocess.check_output(command, cwd=ROOT, env=environment, text=True).splitlines()

    compiled = results()
    assert len(compiled) == 4
    assert results() == compiled
    for caller in ("_forward", "_count_by_scale", "integrate", "differentiate"):
        (entry,) = tmp_path.glob(f"*.{caller}-*")
        entry.unlink()
    assert results() == compiled
