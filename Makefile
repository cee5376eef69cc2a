PYTHON ?= python3
BIN := .venv/bin
PYTEST := -m pytest -q --numprocesses auto --maxprocesses 4 --dist loadgroup

.PHONY: run test test-all test-lowest lint docs site bench

run: .venv/installed
	@$(BIN)/narrative news newsroom
	@echo "\nTo use the narrative command from this checkout, type: . $(BIN)/activate" >&2

test: .venv/installed-dev
	$(BIN)/python $(PYTEST) -m "not full"

test-all: .venv/installed-dev
	$(BIN)/python $(PYTEST)

test-lowest: .venv-lowest/installed
	.venv-lowest/bin/python $(PYTEST) -m "not full"

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

docs: .venv/installed-dev
	$(BIN)/mkdocs build --strict

site: docs
	$(BIN)/narrative studio --site site/studio

bench: .venv/installed-dev
	@status=0; for script in benchmarks/bench_*.py; do $(BIN)/python $$script || status=1; done; exit $$status

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[bot,sheets,web]'
	$(BIN)/python -m compileall -q narrative
	@touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@

.venv-lowest/installed: pyproject.toml
	$(PYTHON) -m venv --clear .venv-lowest
	$(PYTHON) scripts/lowest_versions.py > .venv-lowest/pins.txt
	.venv-lowest/bin/pip install --quiet --disable-pip-version-check --constraint .venv-lowest/pins.txt --editable '.[test]'
	@touch $@
