PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
FOLDERS := waveforms training export model_repository server client cli

.PHONY: demo test lint install

demo: $(VENV)/.serving
	$(BIN)/quakeserve demo

install: $(VENV)/.development

test: install
	OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist loadfile

# mypy cannot follow the package mapping in setup.py, so it reads a folder of links.
lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	mkdir -p quakeserve && for folder in $(FOLDERS); do ln -sfn ../$$folder quakeserve/$$folder; done
	$(BIN)/mypy -p quakeserve

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.serving: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet -e ".[server]"
	touch $@

$(VENV)/.development: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet -c constraints.txt -e ".[dev]"
	touch $@
