"""Two cores give the files, results and errors of one."""

import os
import sys
import time

import pytest

from gulfstock.errors import InputError
from gulfstock.report.publish import render
from gulfstock.report.together import both
from tests.report import made_up


def test_a_part_is_the_same_on_two_cores(tmp_path):
    def drawn(cores):
        folder = tmp_path / str(cores)
        render(folder, "cod", made_up.present, made_up.stock(), subject={"cores": cores})
        return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*.*")}

    alone = drawn(1)
    assert any(file.name.endswith(".fr.pdf") for file in alone)
    assert drawn(2) == alone


@pytest.mark.parametrize("cores", [1, 2])
def test_a_second_process_needs_a_second_core(cores):
    first, second = both(os.getpid, os.getpid, cores)
    assert first == os.getpid()
    assert (second != first) == (cores == 2 and sys.platform == "linux")


def refuse():
    raise InputError("no such template")


def test_an_error_in_the_second_is_raised_as_it_is(capfd):
    with pytest.raises(InputError, match="no such template"):
        both(list, refuse, 2)
    assert not capfd.readouterr().err


def test_the_second_is_done_again_if_its_process_is_killed():
    parent = os.getpid()
    assert both(list, lambda: "done" if os.getpid() == parent else os._exit(9), 2) == ([], "done")


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere the second waits for the first")
def test_the_second_has_ended_when_the_first_fails(tmp_path):
    def slowly():
        time.sleep(0.2)
        (tmp_path / "written").touch()
        return bytes(1_000_000)  # more than a pipe holds

    with pytest.raises(InputError):
        both(refuse, slowly, 2)
    assert (tmp_path / "written").exists()
