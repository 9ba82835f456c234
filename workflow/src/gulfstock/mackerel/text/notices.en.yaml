notices:
  # Stages
  projections: projections
  strategies: strategy evaluation
  peels: retrospective peels
  predation: predation variant
  # The check
  no_landings: >-
    the catch outside the TAC needs landings in {year}: add them, or set mackerel.projection.missing_catch to null
  no_consumption: consumption is not among the systems
  little_consumption: >-
    total consumption covers {covered} of the fit's {years} years, too few (mackerel.predation.min_coverage)
  unreported_ends: >-
    unreported catch is last set for {year}, and stays at {tonnes:,.0f} t to {last}: review mackerel.bounds.unreported and
    projection.missing_catch
