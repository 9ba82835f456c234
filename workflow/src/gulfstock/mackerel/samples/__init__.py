"""The assessment's tables from raw samples: the egg survey, port samples and landings by stratum."""

from gulfstock.public import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        ".tables.survey": "read_egg_stations read_spawning_curves",
        ".tables.ports": "read_fish_samples read_length_samples read_landings_by_stratum",
        ".model.spawning": "spawning_curves",
        ".fit.eggs": "egg_production",
        ".fit.catch": "catch_at_age",
        ".fit.biology": "reproduction",
    },
)
