"""Numba kernels, with a cache that parallel jobs can share.

Numba's own cache keeps an index file a function, which jobs on a shared folder can corrupt, and it
misses edits to the modules that a kernel imports. Here each compiled signature is one file, named by
all that it depends on and renamed into place. So there is no index and no lock: two jobs that compile
at once write the same thing.
"""

import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import numba
import numpy as np
from llvmlite.binding import Linkage
from numba.core.caching import FunctionCache
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.serialize import dumps

from gulfstock.io.files import atomic, digest
from gulfstock.io.source_hash import sources


def cache_folder() -> Path:
    """`GULFSTOCK_CACHE`, or a folder in the Python environment, or in the user's cache if that is locked."""
    if chosen := os.environ.get("GULFSTOCK_CACHE"):
        return Path(chosen)
    if sys.prefix != sys.base_prefix and os.access(sys.prefix, os.W_OK):
        return Path(sys.prefix, "var", "gulfstock")
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "gulfstock")


class _Entries:
    """The store behind one function's cache. A missing or damaged entry is compiled again."""

    def __init__(self, function: Callable[..., Any], options: dict[str, Any]) -> None:
        self._name = f"{function.__module__}.{function.__name__}"
        code = sources(Path(function.__code__.co_filename).resolve(), with_data=False)
        flags = {key: sorted(value) if isinstance(value, set) else value for key, value in options.items()}
        self._stamp = [code, flags, numba.__version__, np.__version__, sys.version]

    def _path(self, key: Any) -> Path:  # the key holds the signature and the processor's features
        return cache_folder() / f"{self._name}-{digest([self._stamp, repr(key)])[:24]}.nbc"

    def load(self, key: Any) -> Any:
        try:
            return pickle.loads(self._path(key).read_bytes())
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            return None

    def save(self, key: Any, compiled: Any) -> None:
        with suppress(OSError), atomic(self._path(key)) as path:
            path.write_bytes(dumps(compiled))

    def flush(self) -> None:
        """Entries never go stale, so there is nothing to drop."""


class _SelfContained(JITCodeLibrary):
    """Machine code that calls its own copies of other kernels.

    Numba would call whichever copy of each the process loaded first. With fast-math flags the copies
    round differently, so a job that compiled would give other numbers than one that used the cache.
    """

    def _optimize_final_module(self) -> None:
        for function in self._final_module.functions:
            if function.linkage == Linkage.linkonce_odr and function.name.startswith("_ZN"):  # from Python
                function.linkage = Linkage.internal
        super()._optimize_final_module()


class _Compact(_SelfContained):
    """The same, with loops left as they are written."""

    def add_ir_module(self, ir_module: Any) -> None:
        for function in ir_module.functions:
            if function.blocks:
                function.attributes.add("optsize")
        super().add_ir_module(ir_module)


class _Compiler(Compiler):
    library = _SelfContained

    def compile_extra(self, function: Callable[..., Any]) -> Any:
        self.state.library = self.library(self.state.targetctx.codegen(), function.__qualname__)
        self.state.library.enable_object_caching()
        return super().compile_extra(function)


class _CompactCompiler(_Compiler):
    library = _Compact


def kernel(function: Callable[..., Any] | None = None, **options: Any) -> Any:
    """Compile like ``numba.njit``, with NumPy's rules for division by zero, once per environment."""
    if function is None:
        return lambda later: kernel(later, **options)
    compiler = options.pop("pipeline_class", _Compiler)
    options = {"error_model": "numpy", **options}
    dispatcher = numba.njit(pipeline_class=compiler, **options)(function)
    if dispatcher is not function:  # NUMBA_DISABLE_JIT returns the plain function
        with suppress(RuntimeError, OSError):  # no source file, or nowhere to write: compile each time
            cache = FunctionCache(function)
            cache._cache_file = _Entries(function, options)
            dispatcher._cache = cache
    return dispatcher


#: For loops that are short, or in vectors already. Unrolling those gains nothing, and doubles the compiling.
short_kernel = partial(kernel, pipeline_class=_CompactCompiler)
