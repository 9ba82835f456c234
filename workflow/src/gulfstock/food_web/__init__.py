"""Food webs: Ecopath's mass balance, Ecosim's dynamics, and fitting them to series."""

from gulfstock.public import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        ".model.flows": "new_model",
        ".model.ecopath": "balance",
        ".model.rebalancing": "rebalance",
        ".model.ecosim.simulation": "simulate",
        ".tables.formats.models": "read_model",
        ".tables.reconstruction": "reconstruct",
        ".tables.readers": "read_series",
        ".tables.series": "history",
        ".fit.search": "fit",
    },
)
