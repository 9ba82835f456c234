"""The assessment's tables from raw samples: the egg survey, port samples and landings by stratum."""

from gulfstock.lazy import lazy

__getattr__, __all__ = lazy(
    __name__,
    {
        "read_egg_stations": "survey_tables",
        "read_spawning_curves": "survey_tables",
        "read_fish_samples": "port_tables",
        "read_length_samples": "port_tables",
        "read_landings_by_stratum": "port_tables",
        "spawning_curves": "spawning",
        "egg_production": "eggs",
        "catch_at_age": "catch",
        "reproduction": "biology",
    },
)
