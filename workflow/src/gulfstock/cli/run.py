"""`gulfstock run`: hand over to Snakemake, with the bundled Snakefile."""

import atexit
import gc
import logging
import os
import re
import runpy
import signal
import sys
from collections.abc import Mapping, Sequence
from functools import reduce
from pathlib import Path
from typing import Any

import yaml

from gulfstock.io.files import digest, write_text
from gulfstock.io.paths import BUNDLE, CACHE
from gulfstock.run.config import default_file, read_yaml, validate
from gulfstock.run.state import CONFIG_FILE
from gulfstock.run.warm_start import start_server
from gulfstock.settings import merge

#: The scheduler's lines, which would bury the progress lines.
_CHATTER = ("Select jobs", "Execute ", "Assuming unrestricted", "Using ", "Rules claiming")


def snakemake_command(given: Mapping[str, Any], options: Sequence[str]) -> list[str]:
    """The command that runs the workflow on a copy of the config.

    The copy is plain UTF-8, which Snakemake needs, and queued jobs are safe from edits to the original.
    """
    text = yaml.safe_dump(dict(given) or {"assessment": "example"}, sort_keys=False)
    copy = CACHE / "configs" / f"{digest(text)[:24]}.yaml"
    if not copy.exists():
        write_text(copy, text)
    snakefile = ["--snakefile", str(BUNDLE / "Snakefile")]
    return [sys.executable, "-m", "snakemake", "--configfile", str(copy), *snakefile, *options]


def _names(options: Sequence[str], *flags: str) -> bool:
    return any(option.startswith(flags) for option in options)


def _with_bundled_profile(options: Sequence[str]) -> list[str]:
    """Let `--profile slurm` or `--profile config/profiles/slurm` find the bundled profile from any folder."""
    found = list(options)
    for place, option in enumerate(options[:-1], start=1):
        bundled = BUNDLE / "config/profiles" / Path(options[place]).name
        if option == "--profile" and not Path(options[place]).exists() and bundled.is_dir():
            found[place] = str(bundled)
    return found


def _config_files(options: Sequence[str]) -> tuple[list[Path], list[str]]:
    """Snakemake would let its `--configfile` replace ours, so those files are taken out, to lie over ours."""
    files, rest, taking = [], [], False
    for option in options:
        if option.startswith("--configf"):
            taking, first = "=" not in option, option.partition("=")[2]
            files += [Path(first)] if first else []
        elif taking := taking and not option.startswith("-"):
            files.append(Path(option))
        else:
            rest.append(option)
    return files, rest


def _is_plain(options: Sequence[str]) -> bool:
    """Whether Snakemake would be asked for nothing but the whole assessment, on some number of cores."""
    profile = Path("profiles/default")
    own_profile = profile.exists() and not profile.samefile(BUNDLE / profile)
    only_cores = re.fullmatch(r"((--cores[ =]|-c ?)([1-9]\d*|all))?", " ".join(options))
    return bool(only_cores) and not own_profile and "SNAKEMAKE_PROFILE" not in os.environ


def _interrupted(number: int, frame: object) -> None:
    """Say one line. Snakemake still cancels its jobs, but would report each as an error."""
    os.write(2, b"\nInterrupted. Finished jobs are kept: run again to carry on.\n")
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    raise KeyboardInterrupt


def run(config: Path | None, options: Sequence[str]) -> None:
    later, options = _config_files(options)
    if plain := _is_plain(options):
        start_server()  # which loads the jobs' libraries on another core, while the tables are checked
    files = [config or default_file(), *later] if config or not later else later
    given = reduce(merge, map(read_yaml, files))
    validate(given, ", ".join(map(str, files)))
    gc.set_threshold(100_000)  # nearly all that is made before the first job is libraries, which stay
    atexit.register(gc.freeze)  # or Python would go through them all as it ends
    if plain:
        from gulfstock.run.current import finish_if_current  # which brings the numerical libraries

        if finish_if_current(given, list(map(str, files))):
            return
    defaults = ["--keep-going"]
    if not _names(options, "--quiet", "-q", "--dry", "-n", "--verbose", "--printshellcmds", "-p"):
        defaults = ["--quiet", "rules", "host", *defaults]
    if not _names(options, "--cores", "-c", "--jobs", "-j", "--profile", "--executor"):
        defaults = ["--cores", "all", *defaults]
    command = snakemake_command(given, [*defaults, *_with_bundled_profile(options)])
    os.environ[CONFIG_FILE] = "\n".join(map(str, files))
    if "--quiet" in defaults:
        logging.getLogger("snakemake.logging").addFilter(lambda line: not str(line.msg).startswith(_CHATTER))
    signal.signal(signal.SIGINT, _interrupted)
    sys.argv = ["snakemake", *command[3:]]
    runpy.run_module("snakemake", run_name="__main__")
