"""Where the workflow's own files are, and where an assessment's go."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent

#: The folder with the Snakefile, `config/` and `resources/`: inside a wheel, or the checkout.
BUNDLE = PACKAGE / "bundle" if (PACKAGE / "bundle").is_dir() else PACKAGE.parents[2]
RESOURCES = BUNDLE / "resources"

#: What a wheel, and an archive's copy of the code, carry from the checkout.
BUNDLED = ("Snakefile", "requirements.lock", "config", "resources", "workflow/rules", "workflow/scripts")

#: These start from the folder where the command is run.
RESULTS = Path("results")
ARCHIVES = RESULTS / "archive"
CACHE = RESULTS / ".cache"
