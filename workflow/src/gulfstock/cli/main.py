"""The `gulfstock` command. Each subcommand imports only what it needs, so that help is instant."""

import argparse
import io
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from gulfstock import __version__
from gulfstock.errors import GulfstockError


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="gulfstock", description="From survey and catch tables to management advice."
    )
    parser.add_argument("--version", action="version", version=f"gulfstock {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, module: str, text: str, config: bool = False) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=text, description=text)
        added.set_defaults(action=(module, name))
        if config:
            added.add_argument(
                "--config", type=Path, metavar="FILE", help="a config file (see `gulfstock init`)"
            )
        return added

    init = command("init", "init", "start an assessment from editable copies of the config and tables")
    init.add_argument("folder", type=Path, metavar="DIR")
    init.add_argument(
        "--own", nargs="+", metavar="SYSTEM", help="start your own stock of these, with empty tables"
    )
    command("check", "check", "validate the config and the inputs", config=True)
    run = command("run", "run", "run whatever is stale, on all cores; writes results/ here", config=True)
    run.add_argument("options", nargs="*", metavar="-- OPTION", help="passed on to Snakemake")
    command("status", "status", "say which jobs are stale, and why", config=True)
    fetch = command(
        "fetch", "fetch", "fill a mirror with the public files, for offline machines", config=True
    )
    fetch.add_argument("folder", type=Path, nargs="?", metavar="DIR", help="by default, $GULFSTOCK_MIRROR")
    archive = command("archive", "archives", "freeze an assessment as results/archive/NAME", config=True)
    archive.add_argument("name", metavar="NAME")
    archive.add_argument("--assessment", metavar="A", help="by default the only one, or the config's")
    verify = command("verify", "archives", "name each changed or missing file of an archive")
    verify.add_argument("path", type=Path, metavar="PATH")
    compare = command("compare", "archives", "show what changed between two assessments, and what moved")
    compare.add_argument("before", type=Path, metavar="A", help="the folder or name of results or an archive")
    compare.add_argument("after", type=Path, metavar="B")
    compare.add_argument("--csv", type=Path, metavar="FILE", help="also write every row of the two summaries")
    ecopath = command("ecopath", "ecopath", "balance an Ecopath model file or folder, and print CSV")
    ecopath.add_argument("path", type=Path, metavar="PATH")
    fish = command("fish", "fish", "fit a fish stock's folder of Lowestoft files, and print CSV")
    fish.add_argument("folder", type=Path, metavar="FOLDER")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a subcommand, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):  # an ASCII terminal must not fail on an accent
        sys.stdout.reconfigure(errors="backslashreplace")
    given = vars(_parser().parse_args(arguments))
    module, name = given.pop("action")
    try:
        return getattr(import_module(f"gulfstock.cli.{module}"), name)(**given) or 0
    except BrokenPipeError:
        return 1
    except (GulfstockError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
