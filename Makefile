# Every target builds .venv first if need be. See README.md.
PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: run test test-full test-cluster lint format bench docs lock setup

run: $(READY)
	@$(BIN)/gulfstock run $(if $(CONFIG),--config "$(CONFIG)")

test: $(READY)
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

# Checks the papers' figures and the reports, so it needs the three shipped assessments to have run.
test-full: $(READY)
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile -m full

test-cluster: $(READY)
	$(BIN)/pytest -m cluster

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/snakefmt --check Snakefile workflow/rules

format: $(READY)
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .
	$(BIN)/snakefmt Snakefile workflow/rules

bench: $(READY)
	$(BIN)/python -m benchmarks $(ONLY)

docs: $(READY)
	$(BIN)/python -m gulfstock.run.config_reference docs/config.md config/schema.json

# Needs uv. The header is left out because it would name the package index.
lock:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 --no-header --no-annotate \
		--output-file requirements.lock

setup: $(READY)

$(READY): requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "gulfstock needs Python 3.11 or later: make PYTHON=...")'
	@echo "Setting up .venv: a few minutes, once."
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --no-deps --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@
