"""Food webs: Ecopath's mass balance, Ecosim's dynamics, and fitting them to series."""

from gulfstock.lazy import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        "new_model": "model",
        "balance": "ecopath",
        "rebalance": "rebalancing",
        "read_model": "formats.models",
        "reconstruct": "reconstruction",
        "read_series": "tables",
        "history": "series",
        "fit": "fitting",
        "simulate": "ecosim.simulation",
    },
)
