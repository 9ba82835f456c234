"""Sea ice: from Canadian Ice Service charts to a yearly anomaly for each area."""

from gulfstock.public import lazy

__getattr__, __all__ = lazy(
    __name__, {".settings": "IceSettings", ".model": "ice_anomalies", ".tables": "read_charts"}
)
