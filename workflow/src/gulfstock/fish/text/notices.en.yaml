notices:
  # Fits
  fit_failed: "{stock} fit not converged: {reason}"
  no_optimum: none of {count} starts reached an optimum ({reason})
  undetermined: the Hessian is not positive definite, since the data do not determine {name}
  steep: the likelihood is still steep in {names}
  no_scale: the data do not tell the size of the stock, nor {names}
  mean_f_chosen: mean F is that of ages {first} to {last}, which give the middle half of the catch
  lost_refits: "refits that did not converge and are left out: {kind} {cases}"
  better_optimum: a jittered start ends {gain:.2f} below the fit's negative log likelihood, so raise model.starts
  first_year_prior: the first year's data do not tell all ages apart, so their numbers have a weak prior
  held: "{stock} parameters held at a limit or undetermined, with no standard error: {names}"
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
  interim_short: the interim catch cannot be taken in {share:.0%} of the futures
  interim_past: the fit itself estimates F in {years:spans}, so forecast.interim is not used there
  rule_failed: "{rule} failed in {count} of {total} years and draws under {model}, and kept the last TAC there"
  # A stock's files
  carried: "{file} ends in {last}, and its last values stand for the years to {until}"
  no_f_before: no share of F before spawning is given, so SSB is counted before fishing
  no_m_before: no share of M before spawning is given, so SSB is counted before natural deaths
  no_catch_weight: no catch weights are given, so the stock's stand for them
  empty_fleet: "{fleet} has no value above zero, and is left out"
  unread_code: "{file} has R code in rows {rows:spans}, which SAM runs and gulfstock does not read"
  spare_columns: "{file} has more columns than its header calls for in rows {rows:spans}, which are not read"
  unread_rows: "{file} has more rows than its header calls for: {rows:spans} are not read"
  unused_files: "files that are not used: {files}"
  # The check
  few_peels: the data are too few to fit once more than {count} years are dropped
  no_samples: no age samples in {years:spans}
  closed: the fishery was closed in {years:spans}, so F is zero and any age samples are left out
  mortality_table: M comes from inputs.natural_mortality, and not from the setting
  lag: recruits are of age {age}, but are related to the SSB of the year before
  index_of_biomass: there is no table of fecundity, so the index is taken to follow spawning biomass
  spawns_at_mid_year: spawners are counted at mid-year, unless fit.spawning_time says otherwise
