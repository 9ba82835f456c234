mackerel:  # the catch-at-age model: see docs/mackerel.md
  stock: own
  name: My fish stock
  inputs:
    catch_at_age: data/mackerel/catch_at_age.csv  # the oldest age is a plus group
    weight_at_age: data/mackerel/weight_at_age.csv
    maturity_at_age: data/mackerel/maturity_at_age.csv
    egg_index: data/mackerel/index.csv  # any index of spawning biomass, in any unit
    catch_bounds: data/mackerel/catch_bounds.csv  # the two are equal where the catch is known
  # Required:
  # natural_mortality: 0.2  # per year
  # projection: {tacs: [0, 500, 1000]}  # tonnes
  # Optional:
  # index_unit: kg per tow
  # fit: {spawning_time: 0.25}  # the share of the year that has passed at spawning
