PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
LINKS := $(addprefix quakeserve/,client training export model_repository)
NATIVE := $(wildcard quakeserve/server/native/*.cpp quakeserve/server/native/*.h)
IN_PROCESS_TESTS ?= tests/common tests/stations tests/waveforms tests/archives tests/catalogues tests/runtime $(wildcard tests/client/picking/test_*.py)
# Quick tests that need only the base install.
LOWEST_TESTS ?= tests/common tests/stations tests/waveforms tests/archives tests/catalogues tests/runtime/test_local.py tests/client/remote \
	tests/client/test_client.py tests/client/picking/test_outputs.py \
	$(addprefix tests/cli/test_,associate.py shared_options.py)

# "yes" where the Triton wheel installs. Elsewhere the models run in process.
TRITON ?= $(shell $(PYTHON) -c 'import platform, sys; name, version = platform.libc_ver(); \
	fits = name == "glibc" and [*map(int, version.split("."))] >= [2, 35] and sys.version_info < (3, 13); \
	print("yes" if fits else "no")')
WITH_TRITON = $(filter yes,$(TRITON))
SAY_IF_NO_TRITON = $(if $(WITH_TRITON),,@echo "Going on without Triton, whose wheel needs Linux with \
	glibc 2.35 and Python 3.11 or 3.12. For a server, build deploy/Dockerfile: see docs/guides/installation.md.")

.PHONY: demo test test-numpy2 test-lowest lint docs install gpu

demo: $(VENV)/.serving
	$(SAY_IF_NO_TRITON)
	$(BIN)/quakeserve demo $(if $(WITH_TRITON),,--in-process)

install: $(VENV)/.development $(LINKS)

test: install
	$(SAY_IF_NO_TRITON)
	OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist loadfile

# The Triton wheel holds the environment to NumPy 1.26, but an installation without it gets NumPy 2.
test-numpy2: install $(VENV)/numpy2
	PYTHONPATH=$(abspath $(VENV))/numpy2 OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist loadfile \
		$(IN_PROCESS_TESTS)

# The base install has no Triton, so the tests that need one skip, even in CI.
test-lowest: $(VENV)/lowest/.base
	CI= OMP_NUM_THREADS=1 $(VENV)/lowest/bin/pytest $(LOWEST_TESTS)

docs: install
	NO_MKDOCS_2_WARNING=1 $(BIN)/mkdocs build

lint: install $(VENV)/stubs/.mended
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/clang-format --dry-run --Werror $(NATIVE) $(wildcard tests/support/*.cpp)
	$(BIN)/lint-imports
	MYPYPATH=$(VENV)/stubs $(BIN)/mypy -p quakeserve

# Exports the bundled picker to TensorRT in ./models, checks it against PyTorch and benchmarks it.
gpu:
	docker build --file deploy/gpu/Dockerfile --tag quakeserve-gpu .
	mkdir -p models
	docker run --rm --gpus all --shm-size 1g --user "$$(id -u):$$(id -g)" \
		--volume "$(CURDIR)/models:/models" quakeserve-gpu

# Editors and linters cannot follow the package mapping in setup.py, but they follow links.
$(LINKS):
	ln -sfn ../$(@F) $@

# The pip that comes with Python 3.11 searches for hours among versions of the test dependencies.
$(VENV)/.pip:
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --upgrade pip
	touch $@

$(VENV)/.serving: pyproject.toml setup.py $(NATIVE) | $(VENV)/.pip
	$(BIN)/pip install --quiet -e "$(if $(WITH_TRITON),.[server],.)"
	touch $@

# GaMMA pins an old scikit-learn, but works with ours.
$(VENV)/.development: pyproject.toml setup.py $(NATIVE) constraints.txt | $(VENV)/.pip
	$(BIN)/pip install --quiet -c constraints.txt -e ".[$(if $(WITH_TRITON),dev,test)]"
	$(BIN)/pip install --quiet --no-deps GMMA==1.2.17
	touch $@

# A real FDSN web service for the tests. It needs an older pymseed than we do, and a C compiler.
$(VENV)/fdsn/bin/mseedindex: | $(VENV)/.pip
	$(PYTHON) -m venv $(VENV)/fdsn
	$(VENV)/fdsn/bin/pip install --quiet portable-fdsnws-dataselect==2.0.2 mseedindex

# The base install with each of our own dependencies at its lowest, and theirs at their newest.
# quakeserve itself is given no compiler, since the native backend is of no use there.
$(VENV)/lowest/.base: pyproject.toml | $(VENV)/.pip
	$(BIN)/pip install --quiet uv
	$(PYTHON) -m venv --clear --without-pip $(@D)
	$(BIN)/uv pip install --quiet --python $(@D) --resolution lowest-direct --requirement pyproject.toml
	CC=false CXX=false $(BIN)/uv pip install --quiet --python $(@D) --no-deps --editable .
	$(BIN)/uv pip install --quiet --python $(@D) pytest hypothesis
	touch $@

$(VENV)/numpy2: | $(VENV)/.pip
	$(BIN)/pip install --quiet --no-deps --target $@ "numpy>=2"

# Kept apart, since the stubs require TensorRT itself, and would pass for it at run time.
# A few signatures that we do not call are not valid Python, which stops mypy.
$(VENV)/stubs/.mended: | $(VENV)/.pip
	$(BIN)/pip install --quiet --no-deps --upgrade --target $(@D) tensorrt-stubs==10.13.0.35.1
	sed -i.bak -e 's/, in: /, in_: /' -e 's/= None, channel_axis: int)/= None, channel_axis: int = ...)/' \
		$(@D)/tensorrt_bindings/tensorrt.pyi
	touch $@
