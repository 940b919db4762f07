"""Give freed memory back to the system."""

import ctypes
import gc


def release_memory() -> None:
    """Without this, glibc keeps the holes that each hour's arrays leave, and a worker grows."""
    gc.collect()  # a cycle of a few objects can hold a whole hour's events
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
