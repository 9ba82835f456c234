notices:
  # Stages
  projections: projections
  peels: retrospective peels
  predation: predation variant
  # The check
  no_landings: >-
    the catch outside the TAC needs landings in {year}: add them, or set mackerel.projection.missing_catch to null
  allowances: the catch bounds add the allowances of mackerel.bounds to the landings
  outside: >-
    the projections add Canadian and US mackerel catch outside the TAC: for another stock, set
    mackerel.projection.missing_catch
  no_consumption: consumption is not among the systems
  little_consumption: >-
    total consumption covers {covered} of the fit's {years} years, too few (mackerel.predation.min_coverage)
