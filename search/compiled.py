"""Compile kernels with numba, with a cache that notices a change in any file that they use.

A kernel holds the constants and the functions that it takes from other files, but numba's own
cache looks only at the file that defines it.
"""

import inspect
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

from numba import njit
from numba.core.caching import FunctionCache, IndexDataCacheFile
from numba.core.runtime import rtsys

from shortlist.search.sources import source_digest

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(**options: Any) -> Callable[[Function], Function]:
    """``numba.njit(cache=True, **options)``, for a function in ``shortlist.search``.

    One whose name starts with an underscore is for other kernels alone, and compiles sooner.
    """

    def compile_(function: Function) -> Function:
        wrappers: dict[str, Any] = {
            "no_cfunc_wrapper": True,
            "no_cpython_wrapper": function.__name__[0] == "_",
        }
        dispatcher: Any = njit(**(options | wrappers))(function)
        if dispatcher is not function:  # as it is with NUMBA_DISABLE_JIT
            dispatcher._cache = _SourceCache(function)
        return cast(Function, dispatcher)

    return compile_


class _SourceCache(FunctionCache):
    """Names its files by the source's digest, so that it never opens those of other source."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        source = Path(inspect.getfile(function)).resolve()
        self._kernel, self._digest = f"{source.stem}.{function.__name__}-", source_digest(source)
        self._cache_file = IndexDataCacheFile(
            cache_path=self.cache_path,
            filename_base=f"{self._impl.filename_base}.{self._digest}",
            source_stamp=self._digest,
        )

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        """As numba's, which first imports all that compiling needs. Running needs far less."""
        rtsys.initialize(target_context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(sig, target_context)

    def save_overload(self, sig: Any, data: Any) -> None:
        for path in Path(self.cache_path).glob(f"{self._kernel}*.nb[ic]"):
            if self._digest not in path.name:
                with suppress(OSError):
                    path.unlink()
        super().save_overload(sig, data)
