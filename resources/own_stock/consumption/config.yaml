consumption:  # see docs/consumption.md
  stock: own
  name: My prey
  inputs:
    predator_abundance: data/consumption/predator_abundance.csv  # animals
  # Required:
  # predators:
  #   my_predator:
  #     parameters:
  #       abundance: {table: predator_abundance}
  #       diet_share: {fixed: 0.2}  # or a distribution, or a table
  #       daily_intake: {fixed: 1.5}  # kg
  #       days: {fixed: 120}
