"""Importing this fills Numba's registries, which a job would otherwise do before its first kernel."""

from numba.core.registry import cpu_target

cpu_target.target_context.refresh()
