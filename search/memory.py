"""Reuse freed memory within an hour's work, and give it back between hours. Only glibc heeds it."""

import ctypes
import gc
from collections.abc import Iterator
from contextlib import contextmanager

_TRIM_THRESHOLD, _MMAP_THRESHOLD, _MMAP_MAX = -1, -3, -4  # as in malloc.h
_KEEPING = {_TRIM_THRESHOLD: 2**31 - 1, _MMAP_MAX: 0}
# What glibc itself settles on, once a process has freed a large array.
_USUAL = {_TRIM_THRESHOLD: 64 << 20, _MMAP_THRESHOLD: 32 << 20, _MMAP_MAX: 65_536}


def release_memory() -> None:
    """Without this, glibc keeps the holes that each hour's arrays leave, and a worker grows."""
    gc.collect()  # a cycle of a few objects can hold a whole hour's events
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)


@contextmanager
def reusing_memory() -> Iterator[None]:
    """Let a large array take the place of a freed one. Fresh pages cost a sixth of a search."""
    _set(_KEEPING)
    try:
        yield
    finally:
        _set(_USUAL)


def _set(settings: dict[int, int]) -> None:
    library = ctypes.CDLL(None)
    if hasattr(library, "gnu_get_libc_version"):
        for number, value in settings.items():
            library.mallopt(number, value)
