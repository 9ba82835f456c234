"""Where the workflow's own files are, where an assessment's go, and the version of their format."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]

#: The folder with the Snakefile, `config/` and `resources/`: inside a wheel, or the checkout.
BUNDLE = PACKAGE / "bundle" if (PACKAGE / "bundle").is_dir() else PACKAGE.parents[2]
RESOURCES = BUNDLE / "resources"

#: What a wheel, and an archive's copy of the code, carry from the checkout.
BUNDLED = (
    "Snakefile",
    "requirements.lock",
    "config",
    "profiles",
    "resources",
    "workflow/rules",
    "workflow/scripts",
)

#: The version of what is stored: NetCDF files, records, provenance and archives. See `io.migration`.
FORMAT_VERSION = 2

#: These start from the folder where the command is run.
RESULTS = Path("results")
ARCHIVES = RESULTS / "archive"
CACHE = RESULTS / ".cache"


def planned_table(system: str, table: str, values: str) -> Path:
    """Where a table is kept as it was checked, by the hash of its values."""
    return CACHE / "tables" / f"{system}-{table}-{values[:24]}.nc"


def planned_file(sha256: str) -> Path:
    """Where any other file of the user's is kept as it was checked."""
    return CACHE / "files" / sha256[:24]
