fish:  # the general state-space model: see docs/fish.md
  stocks:
    mine:
      name: My fish stock
      inputs:  # or, in place of these, `folder: PATH` for Lowestoft files and any model.cfg
        catch: data/fish/catch.csv  # numbers; the oldest age is a plus group
        surveys: data/fish/surveys.csv  # time runs from 0 to 1; an index of SSB has blank ages
        biology: data/fish/biology.csv
      # biomass_unit: t
      # model: {mean_f_ages: [3, 6], recruitment: beverton_holt}
      # reference: {lrp: 20000, usr: 40000}  # with no agreed limit, no zone is given
      # forecast: {tacs: [0, 5000]}
