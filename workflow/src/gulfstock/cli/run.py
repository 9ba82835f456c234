"""`gulfstock run`: hand over to Snakemake, with the bundled Snakefile."""

import os
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from gulfstock.io.files import digest, write_text
from gulfstock.io.paths import BUNDLE, CACHE
from gulfstock.run.config import default_file, read_yaml, validate
from gulfstock.run.state import CONFIG_FILE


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


def run(config: Path | None, options: Sequence[str]) -> None:
    config = config or default_file()
    given = read_yaml(config)
    validate(given, str(config))
    defaults = ["--keep-going"]
    if not _names(options, "--quiet", "-q", "--dry", "-n", "--verbose", "--printshellcmds", "-p"):
        defaults = ["--quiet", "rules", "host", *defaults]
    if not _names(options, "--cores", "-c", "--jobs", "-j", "--profile", "--executor"):
        defaults = ["--cores", "all", *defaults]
    command = snakemake_command(given, [*defaults, *_with_bundled_profile(options)])
    os.execve(command[0], command, {**os.environ, CONFIG_FILE: str(config)})
