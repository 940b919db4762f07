"""Which code this is: its version, and a digest of the part that decides the results."""

import ast
import functools
import hashlib
import importlib.metadata
import logging
import re
import tomllib
import warnings
from contextlib import suppress
from pathlib import Path

from shortlist.search.files import replacing
from shortlist.search.home import home

log = logging.getLogger(__name__)

DISTRIBUTION = "gbm-shortlist"
ROOT = Path(__file__).resolve().parents[1]  # of the repository, or of the installed package
# What turns a GBM file into stored rows. Ranking and matching are left out, since they are done
# again over the whole run, and so never mix two codes.
SCIENCE = (
    "search/**/*.py",
    "search/**/*.npz",
    "catalog/runs/clustering.py",
    "catalog/runs/jobs.py",
    "catalog/runs/rows.py",
)


@functools.cache
def code_version() -> str:
    """The version, such as ``0.2.0.dev131+g1a2b3c4d5``, which ends in the commit.

    With uncommitted changes the date follows, as in ``.d20270131``. A checkout asks git, because
    it may have changed since it was installed.
    """
    if (ROOT / ".git").exists() and (ROOT / "manage.py").exists():
        return checkout_version(ROOT)
    try:
        return importlib.metadata.version(DISTRIBUTION)
    except importlib.metadata.PackageNotFoundError:
        return "0+unknown"


def checkout_version(root: Path) -> str:
    """The version that a wheel built from this checkout would have."""
    from setuptools_scm import get_version

    try:
        settings = tomllib.loads((root / "pyproject.toml").read_text())["tool"]["setuptools_scm"]
        with warnings.catch_warnings(action="ignore"):  # of a shallow clone
            return str(get_version(root, fallback_root=root, **settings))
    except (OSError, LookupError, ValueError, SystemExit) as error:
        log.warning("Git cannot tell which version %s holds: %s", root, error)
        return "0+unknown"


@functools.cache
def science_digest(root: Path = ROOT) -> str:
    """16 hex digits that change when the search's code or tables do, committed or not.

    Comments, docstrings, layout and the version of Python do not count.
    """
    paths = sorted(path.relative_to(root) for pattern in SCIENCE for path in root.glob(pattern))
    # A hidden one is an editor's lock file or checkpoint.
    paths = [path for path in paths if not any(part.startswith(".") for part in path.parts)]
    files = {path: (root / path).read_bytes() for path in paths}
    # Parsing takes half a second, so its outcome is kept for as long as no byte changes.
    stamp = _digest_of(files | {Path(): Path(__file__).read_bytes()})
    note = home() / "science-digest"
    with suppress(OSError, ValueError):
        if found := re.fullmatch(f"{stamp} ([0-9a-f]{{16}})", note.read_text()):
            return found[1]
    for path in paths:
        if path.suffix == ".py":
            files[path] = " ".join(_tokens(ast.parse(files[path], root / path), [])).encode()
    digest = _digest_of(files)[:16]
    with suppress(OSError), replacing(note) as file:
        file.write(f"{stamp} {digest}".encode())
    return digest


def _digest_of(files: dict[Path, bytes]) -> str:
    digest = hashlib.sha256()
    for path, contents in files.items():
        digest.update(path.as_posix().encode())
        digest.update(hashlib.sha256(contents).digest())
    return digest.hexdigest()


def describe_code(version: str, digest: str | None) -> str:
    """A version with its science digest, which the first release did not record."""
    return f"{version} (science {digest})" if digest else version


def _tokens(node: ast.AST, words: list[str]) -> list[str]:
    """Add a syntax tree to ``words``. ``ast.dump`` would differ between versions of Python."""
    if isinstance(node, ast.Constant):
        if node.value != "":  # some versions leave empty pieces in f-strings
            words.append(ascii(node.value))
    elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):  # a docstring
        words.append(f"{type(node).__name__}(")
        for field in sorted(node._fields):
            if (value := getattr(node, field, None)) is not None and value != []:
                words.append(f"{field}=")
                for item in value if isinstance(value, list) else [value]:
                    if isinstance(item, ast.AST):
                        _tokens(item, words)
                    else:
                        words.append(ascii(item))
        words.append(")")
    return words
