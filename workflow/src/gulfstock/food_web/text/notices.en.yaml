notices:
  # Ecopath
  reconstructed: reconstructed food web
  scaled: "{group}: its diet summed to {total:.4g} and was scaled to 1"
  accumulation: "{group}: B, P/B and EE are all given, which implies a biomass accumulation of {flow:.3g} {unit} a year"
  high_ee: "{group}: EE is {ee:.4g}, above 1 (main causes, as shares of its production: {causes})"
  cause: "{name} {share:.0%}"
  low_ee: "{group}: EE is {ee:.4g}, below 0, since immigration or decline exceeds its losses"
  no_inflow: "{group}: it is eaten, but no detritus flows into it"
  no_respiration: "{group}: P/Q of {pq:.2f} is implausible and leaves no respiration"
  little_respiration: "{group}: P/Q of {pq:.2f} is implausible and leaves little respiration"
  no_fate: >-
    The Detritus fate table is missing, so detritus is shared among the pools by what is eaten from each, and their EE
    is not EwE's
  taken_as_pool: >-
    {group}: it has an EE but no P/B, and is taken as a detritus pool. If it is a producer, export the Detritus fate
    table too
  time_unit: the model's rates are per {unit}, and are taken as yearly
  # Ecosim
  accumulating: "an unforced run will not stay flat, since the model has biomass accumulation: {rates}"
  accumulation_rate: "{group} at a rate of {rate:+.3g} a year"
  drift: "with nothing driving it, the model does not stay flat: within {years} years, {changes}. {cause}"
  drift_diverges: "with nothing driving it, the model runs away. {cause}"
  change: "{group} {change:+.1%}"
  more_groups: "{count} more"
  by_accumulation: "The cause is its biomass accumulation: {rates}"
  by_high_ee: "Its balance is unstable, and EE is above 1 for {groups}"
  by_instability: "Its balance is unstable: try lower vulnerabilities"
  capped: "{group}: the removal is larger than the stock, and is capped from {year}"
  in_scenario: "{warning}, in scenario {scenario}"
  lost_members: "{count} members of the ensemble could not be run and are left out"
  no_member: "Ecosim could not follow any member of the ensemble: lower food_web.ensemble.cv"
  diverged: >-
    Ecosim could not follow this web: a biomass grows without limit or swings too fast. Look for groups with EE above
    1 or a large accumulation, and for very high vulnerabilities
  # Stages
  removals: removal scenarios
  tonnages: removals as tonnages
  diets: diet scenarios
  readings: other readings of the thesis
  ensemble: ensemble
  fit: fit of vulnerabilities
  # The check
  read_from: the model is read from {tables}
  borrowed: "the reconstruction borrows your 1980s diets: to run the 1980s model itself, set inputs.groups to null"
  no_area: biomass is in t/km2, since food_web.area_km2 is not set
  own_unit: biomass is in the model's unit, {unit}, which no area turns into tonnes
  follows_herd: "where {group} is forced, it follows the fitted herd {herd}, and is held after {year}"
  idle_herd: "the fitted herd {herd} has no effect, as there is neither a fit nor a diet scenario"
  dated: "the run is from {first} to {last}, to follow the model's series: set food_web.scenarios.first_year to change it"
  unread_series: "the model's series cannot be read: {fault}"
  no_group: "the model has no group {group}: set food_web.scenarios.removed_group"
  no_year: "{year} is outside the run: set food_web.scenarios.removal_year"
  no_percent: food_web.scenarios.removal_percent has no removal
  no_members: food_web.ensemble.members is 0
  no_table: there is no table {table}
  other_model: the thesis's {table} does not apply to another model
  other_removals: the group removed, or the year, is not the thesis's
  no_series: there are no series, so vulnerabilities stay as set
  no_observation: the series have no observation from {first} to {last}
  # What a model file holds and Ecosim ignores
  unused: Ecosim does not use the model's {feature}
  stanza: stanza ageing ({names})
  photosynthesis: photosynthesis by consumers ({names})
  later: later Ecosim scenarios ({names})
  mediation: mediation
  shapes: forcing functions that food_web.series.primary_production applies to no producer ({names})
  other_forcing: forcing of anything but primary production ({names})
  stage_accumulation: biomass accumulation of stanzas ({names})
  later_series: later sets of time series ({names})
  replaced_series: time series, since inputs.series takes their place
  all_series: time series, effort and forcing functions, since food_web.series.from_model is false
  other_type: series of type {type} ({names})
  empty: series with no value ({names})
  weightless: series of weight 0 ({names})
  no_target: series of no group or fleet ({names})
  unfished: catch series of groups that are not fished ({names})
  overridden: fishing series that a forced catch overrides ({names})
  months: changes from month to month, which are averaged by year ({names})
  header_rows: rows above the years of a series file ({names})
  tables: other tables ({names})
  eggs: egg production forcing
  arenas: shared foraging arenas
  feeding_time: feeding time adjustment
  risk: predator effect on feeding time
  switching: prey switching
  handling: handling time
  catchability: density-dependent catchability
  most_pb: maximum relative P/B other than 2
  ecospace: Ecospace
  ecotracer: Ecotracer
  no_removed_group: "no group is to be removed: set food_web.scenarios.removed_group"
  own_model: inputs names a model or a diet table
  bundled_model: inputs names no model and no diet table
