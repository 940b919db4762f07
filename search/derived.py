"""Keep on disk what takes long to derive from the response tables and a set of channel edges.

GBM's edges seldom change, so this spares most commands a second. A file's name holds a digest of
the code, the tables and the arguments, and the file ends in a checksum. So a stale or damaged one
is never used, and the folder can be deleted at any time.
"""

import functools
import hashlib
import inspect
import pickle
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np
from isal.isal_zlib import crc32

from shortlist.search.files import replacing
from shortlist.search.home import home
from shortlist.search.sources import source_digest

Function = TypeVar("Function", bound=Callable[..., Any])

MOST_BYTES = 300_000_000
_TABLES = Path(__file__).parent / "templates" / "tables" / "responses.npz"


def kept_on_disk(function: Function) -> Function:
    """For a pure function of numbers, bytes, tuples of them, and objects that have a ``digest``."""

    @functools.wraps(function)
    def kept(*arguments: Any) -> Any:
        path = home() / "derived" / _name(function, arguments)
        with suppress(OSError):
            stored = memoryview(path.read_bytes())
            if len(stored) > 4 and _checksum(stored[:-4]) == stored[-4:]:
                with suppress(OSError):
                    path.touch()
                return pickle.loads(stored[:-4])
        value = function(*arguments)
        with suppress(OSError):
            _store(path, pickle.dumps(value, protocol=5))
        return value

    return cast(Function, kept)


def _name(function: Callable[..., Any], arguments: tuple[Any, ...]) -> str:
    tables = _TABLES.stat() if _TABLES.exists() else None
    key = (
        source_digest(Path(inspect.getfile(function)).resolve()),
        tables and (tables.st_size, tables.st_mtime_ns),
        np.__version__,
        [getattr(argument, "digest", argument) for argument in arguments],
    )
    return f"{function.__name__.strip('_')}-{hashlib.sha256(repr(key).encode()).hexdigest()[:32]}"


def _checksum(content: bytes | memoryview) -> bytes:
    return int(crc32(content)).to_bytes(4, "little")


def _store(path: Path, content: bytes) -> None:
    """Write the file, and remove those that were used longest ago until all fit."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with replacing(path, private=True) as file:
        file.write(content)
        file.write(_checksum(content))
    room = MOST_BYTES
    for other in sorted(path.parent.iterdir(), key=lambda each: -each.stat().st_mtime):
        if (room := room - other.stat().st_size) < 0:
            other.unlink()
