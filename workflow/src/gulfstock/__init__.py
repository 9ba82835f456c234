"""From survey and catch tables to management advice for the Gulf of St. Lawrence."""

from gulfstock.public import lazy

__version__ = "0.1.0"

__getattr__, __all__ = lazy(
    __name__,
    {
        ".errors": "GulfstockError InputError NoAdviceError",
        ".notices": "notices_of",
        ".run.config": "load_config",
        ".run.plan": "load_tables",
        ".io.store": "read read_tree",
    },
)
