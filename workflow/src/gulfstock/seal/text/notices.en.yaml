notices:
  # Stages
  harvest: harvest advice
  declining_ice: harvest advice under declining ice
  variant: variant {name}
  hindcast: hindcast {name}
  # The check
  no_hunt: "no removals are reported for \"{source}\": name the hunt to be set in advice.projection.source"
  fitted_shares: projections keep the fitted pupping shares, as advice.projection.pupping_shares lacks an area
  outside: "{table}: {years:spans} left out, as the fit covers {period:spans}"
  too_young: "pregnancy: pregnant females younger than {age} are left out"
  no_climate: "climate_index: taken as 0 in {years:spans}"
  no_ice_survival: "ice_survival: taken as 1 in {years:spans}"
  unit: the priors on N0 and phi are read in units of {unit:.0f} seals
  own_model: the fit samples the PyMC model of inputs.pymc_model, whose own likelihoods the checks leave out
  no_survey: no pup survey would be left
  no_source: the removals have no source {source}
  other_ice: model.pupping_areas names an ice area that the base case lacks
  # Fits and advice
  no_density: "the seal model has no finite density at its first guess: check the tables' units"
  refit: refit {name} did not converge
  reading_left_out: the reading {name} is left out of the range, as its fit failed or did not converge
  short_grid: "a harvest limit lies beyond the grid: raise advice.harvest.maximum"
  coarse_grid: "every harvest limit lies within the grid's first step: lower advice.harvest.step"
  far_below_k: the herd has stayed far below K
  still_growing: pup production is still rising {rate:.0%} a year
