"""Put the Snakefile, rules, scripts, config and resources in the wheel."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BundleHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":  # which uses the checkout's own files
            paths = runpy.run_path(str(Path(self.root, "workflow/src/gulfstock/io/paths.py")))
            build_data["force_include"].update(
                {name: f"gulfstock/bundle/{name}" for name in paths["BUNDLED"]}
            )
