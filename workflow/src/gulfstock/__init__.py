"""From survey and catch tables to management advice for the Gulf of St. Lawrence."""

from gulfstock.lazy import lazy

__version__ = "0.1.0"

__getattr__, __all__ = lazy(
    __name__,
    {
        "GulfstockError": "errors",
        "InputError": "errors",
        "load_config": "config",
        "load_tables": "plan",
        "read": "store",
        "read_tree": "store",
    },
)
