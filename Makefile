# make demo [DATA=folder] [PORT=8000]   search mock data, or your files, and serve the result
# make test [ARGS="-k name"]            run the tests; SHORTLIST_TEST_DATA adds those on real files
# make lint                             ruff, mypy and import-linter
# make docs                             build the manual as a site, in build/manual
# make install                          only build .venv
# make install-dev                      the same, with the tools for testing
# make package-check                    install a wheel, and the git repository, afresh and use them
#
# PYTHON=python3.12 chooses the interpreter, and makes .venv anew if it has another.

BIN := .venv/bin
export PYTHON

.PHONY: install install-dev demo test lint docs package-check

install:
	@sh scripts/install

install-dev:
	@sh scripts/install dev

demo: install
	@sh scripts/install-postgres .venv
	$(BIN)/shortlist demo $(if $(DATA),--data "$(DATA)") $(if $(PORT),--port "$(PORT)")

test: install-dev
	@sh .ci/system-packages
	@sh scripts/install-postgres .venv
	@sh .ci/seaweedfs .venv
	$(BIN)/python -m pytest $(ARGS)

lint: install-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: install-dev
	NO_MKDOCS_2_WARNING=1 $(BIN)/mkdocs build --strict

package-check: install-dev
	sh scripts/constraints check
	bash .ci/package-check
