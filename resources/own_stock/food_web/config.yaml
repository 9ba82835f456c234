food_web:  # see docs/food_web.md, and docs/food_web_files.md for a model from EwE or Rpath
  stock: own
  name: My food web
  inputs:
    groups: data/food_web/groups.csv  # leave one of biomass and EE blank in each row
    diet: data/food_web/diet.csv
  # Optional:
  # area_km2: 5000  # to report tonnes
  # scenarios: {first_year: 2020, removed_group: Seals, focal_group: Cod}
