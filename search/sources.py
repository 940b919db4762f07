"""Tell when the source behind a function has changed, for what is kept between runs."""

import functools
import hashlib
import re
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_IMPORT = re.compile(r"^from shortlist\.search\.?([\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)


@functools.cache
def source_digest(source: Path) -> str:
    """Of a file and every file of the package that it imports, directly or not."""
    files, waiting = set(), [source]
    while waiting:
        if (path := waiting.pop()) not in files:
            files.add(path)
            waiting += _imported_by(path)
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(files))).hexdigest()[:16]


@functools.cache
def _imported_by(path: Path) -> list[Path]:
    found = []
    for module, names in _IMPORT.findall(path.read_text(encoding="utf-8")):
        place = _PACKAGE.joinpath(*module.split("."))
        # A name may itself be a module, as in `from shortlist.search.detect import kernels`.
        for each in (place, *(place / name for name in re.findall(r"\w+", names))):
            found += [each.with_suffix(".py"), each / "__init__.py"]
    return [each for each in found if each.is_file()]
