"""Write a file whole or not at all."""

import os
from collections.abc import Iterable
from pathlib import Path

from search.errors import ShortlistError


def save(pieces: Iterable[bytes], path: str | Path) -> None:
    """Write the pieces to ``path``. A failure leaves what was there before."""
    target = Path(path).expanduser()
    try:
        if target.exists() and not target.is_file():  # a pipe or a device, which cannot be replaced
            with target.open("wb") as file:
                file.writelines(pieces)
            return
        target = target.resolve()
        partial = target.with_name(f".shortlist-{os.getpid()}.part")
        try:
            with partial.open("wb") as file:
                file.writelines(pieces)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise ShortlistError(
            f"{path} cannot be written: {error.strerror}. Choose another --output."
        ) from error
