notices:
  # Fits
  fit_failed: "{stock} fit not converged: {reason}"
  no_optimum: none of {count} starts reached an optimum ({reason})
  undetermined: the Hessian is not positive definite, since the data do not determine {name}
  held: "{stock} parameters held at a limit, with no standard error: {names}"
  refits: "{stock} refits not converged: {kind} {cases:g}"
  posterior: "{stock} posterior {doubt}"
  divergences: "{stock} posterior has {count} divergent transitions"
  few_years: the {stock} fit needs at least {needed} years of data, and {first} to {last} has {count}
  few_samples: >-
    the {stock} fit needs at least {needed} years with a catch and age samples, and {first} to {last} has {count}
  few_surveys: the {stock} fit needs at least {needed} years with an index, and {first} to {last} has {count}
  # Advice
  no_f40: no F brings spawners per recruit down to {share:.0%} of unfished
  no_recruits: "{section}.reference.recruitment_years has none of the fit's years"
  no_definition: no definition of SSB gives reference points
  extinct: "{section}.projection.extinct_below is over half the LRP, which distorts the advice"
  # The check
  few_peels: the data are too few to fit once more than {count} years are dropped
  no_samples: no age samples in {years:spans}
  closed: the fishery was closed in {years:spans}, so F is zero and any age samples are left out
  mortality_table: M comes from inputs.natural_mortality, and not from the setting
  lag: recruits are of age {age}, but are related to the SSB of the year before
  index_of_biomass: there is no table of fecundity, so the index is taken to follow spawning biomass
  spawns_at_mid_year: spawners are counted at mid-year, unless fit.spawning_time says otherwise
