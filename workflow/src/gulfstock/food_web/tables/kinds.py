"""The kinds of series: those that are fitted, and those that drive a run."""

CATCH_KINDS, RELATIVE_KINDS = ("catch", "relative_catch"), ("relative_biomass", "relative_catch")
MORTALITY = "total_mortality"
#: Observed over a year. Biomass is observed as it starts.
YEARLY_KINDS = (*CATCH_KINDS, MORTALITY)
OBSERVED_KINDS = ("biomass", "relative_biomass", *YEARLY_KINDS)
FISHING_KINDS = ("fishing_rate", "forced_catch")
DRIVING_KINDS = (*FISHING_KINDS, "forced_biomass", "primary_production")
#: These drive a run once they are turned into fishing rates and primary production.
EFFORT, FUNCTION = "fishing_effort", "forcing_function"
