PYTHON ?= python3
LOCK := requirements.lock
INSTALLED := .venv/installed

# DVC's stages call `catalint` and `python` by name.
export PATH := $(CURDIR)/.venv/bin:$(PATH)

.PHONY: all setup test lock

all: setup
	.venv/bin/dvc repro

setup: $(INSTALLED)

test: setup
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/pytest -n 2

# Keeps the pinned versions where it can. `make lock UPGRADE=1` takes the newest.
lock: | .venv/bin/uv
	@$(UV) pip compile pyproject.toml --all-extras --universal --python-version 3.11 --quiet \
		--no-annotate --custom-compile-command "make lock" $(if $(UPGRADE),--upgrade) -o $(LOCK)

PIP := .venv/bin/python -m pip --disable-pip-version-check

# uv installs several times as fast as pip but does not read pip's settings, so hand it the mirror
# and the certificates. The first of `:env:` and `global` wins, as in pip.
pip_setting = $$($(PIP) config list | sed -n "s/^[^.]*\.$(1)='\(.*\)'$$/\1/p" | head -n 1)
UV = index="$(call pip_setting,index-url)"; cert="$(call pip_setting,cert)"; \
	[ -z "$$index" ] || export UV_DEFAULT_INDEX="$${UV_DEFAULT_INDEX:-$$index}"; \
	[ -z "$$cert" ] || export SSL_CERT_FILE="$${SSL_CERT_FILE:-$$cert}"; \
	.venv/bin/uv

.venv/bin/uv:
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and \
		'catalint needs Python 3.11 or newer: make PYTHON=python3.12')"
	$(PYTHON) -m venv .venv
	$(PIP) install --quiet --constraint $(LOCK) uv

# Where uv cannot reach what pip can, pip does the same work more slowly.
$(INSTALLED): $(LOCK) pyproject.toml | .venv/bin/uv
	@echo "Installing $(LOCK) into .venv"
	@($(UV) pip install --quiet --python .venv --compile-bytecode --no-deps -r $(LOCK)) \
		|| $(PIP) install --quiet --no-deps -r $(LOCK)
	.venv/bin/uv pip install --quiet --python .venv --offline --no-deps --no-build-isolation -e .
	.venv/bin/python -m compileall -q pipeline
	@touch $@
