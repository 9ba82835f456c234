"""Kills, a full disk and two runs at once. Only processes that a test started are signalled."""

import os
import resource
import signal

import pytest

from tests.workflow.project import assert_same_numbers, wait_for

pytestmark = pytest.mark.full

CHAINS = ("harp_seal_chain.0", "harp_seal_chain.1")

# Loaded by each Python of one run: when a chain's file is half on the disk, that whole run is killed.
KILL_IN_MID_WRITE = """
import os, signal, sys

def hook(event, arguments):
    if event == "os.rename" and "chains/.partial-" in str(arguments[0]):
        os.truncate(arguments[0], os.path.getsize(arguments[0]) // 2)
        os.killpg(0, signal.SIGKILL)

sys.addaudithook(hook)
"""


def forget(project, *jobs):
    for job in jobs:
        for output in project.records()[job]["outputs"]:
            (project.results / output).unlink()
        (project.results / f"records/{job}.json").unlink()
        (project.results / f"logs/{job}.log").unlink()


def kill(process):
    os.killpg(process.pid, signal.SIGKILL)
    process.communicate()


def test_a_run_killed_during_a_fit_keeps_the_finished_chain(project, finished):
    forget(project, *CHAINS)
    process = project.start("run", "--", "--cores", "1", start_new_session=True)
    wait_for(lambda: all((project.results / f"logs/{chain}.log").exists() for chain in CHAINS), process)
    kill(process)
    (kept,) = set(CHAINS) & set(project.records())
    when = project.finish_times()[kept]
    project.run()
    assert project.finish_times()[kept] == when
    assert_same_numbers(project, finished)


def test_a_run_killed_during_a_write_leaves_no_partial_result(project, finished, tmp_path):
    (output,) = project.records()[CHAINS[0]]["outputs"]
    chain = project.results / output
    forget(project, CHAINS[0])
    (tmp_path / "sitecustomize.py").write_text(KILL_IN_MID_WRITE)
    project.environment = {"PYTHONPATH": str(tmp_path)}
    project.run(succeeds=False, start_new_session=True)
    project.environment = {}
    assert any(chain.parent.glob(".partial-*"))
    assert not chain.exists()
    project.run()
    assert not list(project.results.rglob(".partial-*"))
    assert_same_numbers(project, finished)


def test_a_write_that_fails_as_on_a_full_disk_is_named_and_redone(project, finished):
    (output,) = project.records()[CHAINS[0]]["outputs"]
    room = (project.results / output).stat().st_size // 2
    forget(project, CHAINS[0])
    other = project.finish_times()[CHAINS[1]]
    printed = project.run(
        succeeds=False, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))
    )
    assert f"{output} could not be written" in printed
    assert not (project.results / output).exists()
    project.run()
    assert project.finish_times()[CHAINS[1]] == other
    assert_same_numbers(project, finished)


def test_a_second_run_of_one_assessment_is_turned_away(project, finished):
    forget(project, CHAINS[0])
    first = project.start("run", start_new_session=True)
    wait_for((project.results / f"logs/{CHAINS[0]}.log").exists, first)
    os.killpg(first.pid, signal.SIGSTOP)
    try:
        assert "Another run is working on" in project.run(succeeds=False)
    finally:
        os.killpg(first.pid, signal.SIGCONT)
    printed = first.communicate()[0]
    assert first.returncode == 0, printed
    assert_same_numbers(project, finished)
