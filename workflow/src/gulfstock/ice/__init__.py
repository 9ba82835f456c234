"""Sea ice: from Canadian Ice Service charts to a yearly anomaly for each area."""

from gulfstock.lazy import lazy

__getattr__, __all__ = lazy(
    __name__, {"IceSettings": "settings", "ice_anomalies": "anomalies", "read_charts": "charts"}
)
