# Debian's QGIS works with Debian's Python only, whatever `python3` is on the PATH.
PYTHON ?= /usr/bin/python3
VENV ?= .venv
PACKAGE = __init__.py plugin.py metadata.txt core ui resources
# Each file of tests stays on one core, in its order.
PYTEST = python -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile
WITHOUT_QGIS = tests/core tests/ui/cli tests/ui/charts tests/ui/report

.PHONY: test lint pytest test-latest test-oldest test-windows run zip translations bench environment

test: lint pytest

pytest: environment
	$(VENV)/bin/$(PYTEST) $(TESTS)

# mypy takes the package's name from its folder, so it reads the links.
lint: environment
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	cd $(VENV)/checkout/epigta && ../../bin/mypy --config-file "$(CURDIR)/pyproject.toml" \
		--cache-dir ../../mypy-cache

test-latest:
	bash .ci/install test
	bash .ci/on latest $(PYTEST) -m 'not once' $(TESTS)

test-oldest:
	bash .ci/on oldest $(PYTEST) -m 'not once' $(or $(TESTS),$(WITHOUT_QGIS))

test-windows:
	bash .ci/on windows $(PYTEST) -m 'not once' $(or $(TESTS),$(WITHOUT_QGIS))

run:
	bash .ci/install run
	zip=$$($(PYTHON) .ci/package.py dist) && $(PYTHON) .ci/try_plugin.py "$$zip" build/run

zip:
	bash .ci/install python3 qttools5-dev-tools
	$(PYTHON) .ci/package.py dist

translations:
	bash .ci/install python3 qttools5-dev-tools
	$(PYTHON) .ci/translations.py

bench: environment
	set -f; $(VENV)/bin/python tests/benchmarks/run.py $(CASES)

# PyQt6 is kept off the path, for its names alone.
# The links give the checkout its package name, and the environment an `epigta` command.
environment:
	bash .ci/install test
	cmp -s .ci/requirements.txt $(VENV)/requirements.txt || { \
		$(PYTHON) -m venv --system-site-packages $(VENV) && \
		$(VENV)/bin/python -m pip install --quiet -r .ci/requirements.txt && \
		cp .ci/requirements.txt $(VENV)/requirements.txt; }
	test -d $(VENV)/qt6/PyQt6 || $(VENV)/bin/python -m pip install --quiet --no-deps \
		--only-binary :all: --target $(VENV)/qt6 'PyQt6>=6.7,<7'
	@mkdir -p $(VENV)/checkout/epigta
	@for name in $(PACKAGE); do ln -sfn "$(CURDIR)/$$name" $(VENV)/checkout/epigta/; done
	@for site in $(VENV)/lib/python*/site-packages; do echo ../../../checkout >$$site/epigta.pth; done
	@printf '#!/bin/sh\nexec "$$(dirname "$$0")/python" -m epigta.ui.cli "$$@"\n' >$(VENV)/bin/epigta
	@chmod +x $(VENV)/bin/epigta
