"""`python -m gulfstock` is the `gulfstock` command."""

import sys

from gulfstock.cli.main import main

sys.exit(main())
