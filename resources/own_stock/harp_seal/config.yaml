harp_seal:  # the seal model: see docs/harp_seal.md
  stock: own
  name: My seal herd
  inputs:
    pup_production: data/harp_seal/pup_production.csv
    removals: data/harp_seal/removals.csv  # each uncertainty is high, moderate or low
    pregnancy: data/harp_seal/pregnancy.csv  # optional
    age_composition: data/harp_seal/age_composition.csv  # optional
  # Required:
  # model:
  #   plus_age: 30
  #   prime_age: 10  # the age of lowest mortality
  #   first_breeding_age: 4
  #   mature_age: 8
  #   sources:  # of removals, each with the share of its kills that is reported
  #     hunt: [{young: 0.95, adult: 0.5}]
