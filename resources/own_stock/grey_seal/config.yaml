grey_seal:  # grey seal herds, with priors for the species: see docs/grey_seal.md
  herds:
    shelf: null  # Canada's two herds are turned off
    gulf: null
    my_herd:
      name: My grey seal herd
      inputs:
        pup_production: data/grey_seal/pup_production.csv
        removals: data/grey_seal/removals.csv
        pregnancy: data/grey_seal/pregnancy.csv  # optional
      model:
        removal_columns:  # what each column of the removals counts
          columns:
            young: {source: removals, young: 1}
            older: {source: removals, young: 0}
