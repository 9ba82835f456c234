# The smallest settings that still run every stage. Its fits do not converge.
assessment: small
show_unsound: true
consumption: {draws: 100}
food_web:
  scenarios:
    last_year: 2020
    removal_percent: [0, 50]
  fit: {starts: 2, max_parameters: 1}
  ensemble: {members: 8, members_per_job: 4, sweeps: 3}
mackerel:
  fit: {starts: 1}
  projection:
    draws: 100
    tacs: [0, 8000]
    f_multiples: []
    rebuilding_years: 4
  diagnostics:
    peels: 1
    natural_mortality: [0.24]
    upper_bound_factors: [2]
    self_tests: 1
    starts: 1
  samples:
    catch: {bootstraps: 20}
harp_seal:
  advice:
    capacity: {draws: 50, settling_years: 50, years: 50}
    projection: {simulations: 50}
    harvest:
      step: 50000
      percent_young: [95, 50]
      ice: [recent, declining]
      slices: 2
  readings: {k_from_recent_years: null, removals_as_numbers: null, growth_10_years: null, growth_20_years: null}
  model: {first_year: 2000}
  chains: 2
  sampling: {warmup: 20, draws: 30, thin: 1}
  checks:
    draws: 60
    refits: true
    variants: {greenland_young_0: null, greenland_young_40: null}
    hindcast_surveys: []
