# make demo [DATA=folder] [PORT=8000]   search mock data, or your files, and serve the result
# make test [ARGS="-k name"]            run the tests; SHORTLIST_TEST_DATA adds those on real files
# make lint                             ruff, mypy and import-linter
# make install                          only build .venv
# make install-dev                      the same, with the tools for testing
# make package-check                    install a wheel, and the git repository, afresh and use them

PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: install install-dev demo test lint package-check

install: $(INSTALLED)

install-dev: $(INSTALLED)-dev

demo: $(INSTALLED)
	$(BIN)/shortlist demo $(if $(DATA),--data "$(DATA)") $(if $(PORT),--port "$(PORT)")

test: $(INSTALLED)-dev
	@sh .ci/system-packages
	$(BIN)/python -m pytest $(ARGS)

lint: $(INSTALLED)-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

package-check: $(INSTALLED)-dev
	bash .ci/package-check

$(BIN)/uv:
	@$(PYTHON) -c 'import sys; sys.version_info < (3, 11) and \
		sys.exit("Shortlist needs Python 3.11 or later. Name one: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint constraints.txt uv

# uv is many times faster, but does not read pip's settings, such as a site's own mirror.
# Without bytecode, every command takes seconds longer wherever Python may not write it.
install-package = $(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode \
		--constraint constraints.txt --editable "$(1)" \
	|| $(BIN)/python -m pip install --constraint constraints.txt --editable "$(1)"

$(INSTALLED): pyproject.toml constraints.txt | $(BIN)/uv
	$(call install-package,.)
	@touch $@

$(INSTALLED)-dev: pyproject.toml constraints.txt | $(BIN)/uv
	$(call install-package,.[dev])
	@touch $(INSTALLED) $@
