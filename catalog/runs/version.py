"""Which release of Shortlist this is."""

import functools
import importlib.metadata
import tomllib
from pathlib import Path


@functools.cache
def code_version() -> str:
    try:
        return importlib.metadata.version("gbm-shortlist")
    except importlib.metadata.PackageNotFoundError:  # manage.py in a checkout that is not installed
        project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())
        return str(project["project"]["version"])
