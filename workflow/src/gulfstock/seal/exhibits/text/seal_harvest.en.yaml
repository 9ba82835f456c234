title: Harvest
headline:
  limit: "{strategy}: the yearly harvest limit is {limits}, for a probability of {probability:.0%} of {aim}."
  no_limit: "{strategy}: even with no harvest, the probability of {aim} is below {probability:.0%}."
  missed: "{strategy}: with {young:.0%} young, no harvest meets the objective, which is a probability of {probability:.0%} of {aim}."
  capacity_missed: >-
    The limit at {young:.0%} young would be {lower} if carrying capacity were a tenth lower. If it were a tenth higher,
    the objective would be missed even with no harvest.
  some_limit: "{strategy}: other readings of the method allow up to {upper} seals with {young:.0%} young."
  no_range: "The limits have no range: {reason}."
  capacity: >-
    The limit at {young:.0%} young would be {lower} if carrying capacity were a tenth lower, and {higher} if it were a
    tenth higher.
paragraphs:
  capacity: "{text}"
  method: >-
    The herd is projected from {year} under {levels} constant reported harvests ({source}), from none to {maximum:,d}
    seals a year. Each meets the same {simulations:,d} futures. A future takes one posterior draw and relives fitted
    years at random, each with its own ice and climate, and {effects}. Struck and lost seals are added to the harvest,
    and the other removals {others}. Staying above a level pools all years and futures.
  futures: "{futures} The opening advice assumes {first}."
  readings: >-
    The method leaves choices open, so the limits were found again under {count} other {count:reading|readings} of it.
    Each changes one choice, and has its own K. Their range is not a probability interval, and choices taken together
    could go beyond it.
  withheld: Harvest limits are withheld, since the fit did not converge.
figures:
  readings:
    caption: >-
      The harvest limit under each reading of the method, with {young:.0%} young and {ice}. The dashed line is the base
      case, and the short lines span two Monte Carlo standard errors each way.
    alt: A horizontal bar for each reading, in one panel for the revised strategy and one for growth.
    x: Harvest limit ({unit} a year)
  risk:
    caption: >-
      The chance of meeting each objective against the harvest. The red line is the chance required. The last panel
      is the chance that in some year the herd cannot supply the harvest.
    alt: Probability against harvest, with a curve for each share of young and ice scenario, in one panel for each objective.
    x: Reported harvest ({unit} a year)
    y: Probability
  capacity:
    caption: >-
      The harvest limit for reaching the revised strategy's precautionary level, if that level came from another K.
      The projections are unchanged. The thin line is the estimate. A curve ends where no harvest meets the objective,
      and levels off at the largest harvest tried.
    alt: Harvest limit against carrying capacity, with a curve for each share of young and ice scenario.
    x: Carrying capacity, K ({unit})
    y: Harvest limit ({harvest_unit} a year)
tables:
  readings:
    caption: >-
      Carrying capacity and harvest limits under each reading, with {young:.0%} young and {ice}. A dash means that no
      harvest meets the objective.
    columns: {reading: Reading, carrying_capacity: Carrying capacity}
  limits:
    caption: >-
      The largest reported harvest that meets each objective, in seals a year, with its Monte Carlo standard error.
      “Objective missed” means that no harvest meets it, not even a harvest of zero.
    columns: {objective: Objective, ice: Future}
  risk: {caption: "The chance of meeting each objective, and abundance at its horizon, for every harvest."}
  capacity: {caption: The revised strategy's harvest limit against carrying capacity.}
labels:
  or: or
  first_span: ({lower} to {upper} over the readings of the method)
  span_missed: (up to {upper} over the readings of the method, though under some no harvest meets the objective)
  follow_limit: Harvest limit, {strategy}, {young:.0%} young
  span: ({lower} to {upper})
  growth_objective: Growth objective
  fitted_effects: its fitted year effects
  fresh_effects: fresh year effects
  other_hazards: keep their recent hazards
  other_numbers: keep their recent mean numbers
  millions: "{count:.3s} million"
  aim_reach: reaching {level} in {years} {years:year|years}
  aim_stay: staying above {level} for {years} {years:year|years}
  about_recent: With recent ice, each future year is drawn on its own.
  about_declining: With declining ice, the anomalies of the same years also follow their past linear trend.
  about_runs: With runs of years, consecutive years are drawn together, so that bad years can come in a row as they did.
  in_seals: seals
  in_thousands: thousands
  in_millions: millions
  revised_strategy: Revised strategy
  current_strategy: Current strategy
  recent_ice: recent ice
  declining_ice: declining ice
  runs_ice: runs of years
  young: "{young:.0%} young"
  no_harvest: objective missed
  at_least: at least {limit:.3s}
  with_error: "{limit:.3s} ± {error:.2s}"
  limit_with: "{limit:.3s} seals with {young:.0%} young"
  at_least_with: at least {limit:.3s} seals with {young:.0%} young
  reach: Reach the fixed level of {level} in {years} {years:year|years}, with {probability:.0%} probability
  reach_n_max: Reach {level} (from N_max) in {years} {years:year|years}, with {probability:.0%} probability
  reach_carrying_capacity: Reach {level} (from K) in {years} {years:year|years}, with {probability:.0%} probability
  stay: Stay above the fixed level of {level} for {years} {years:year|years}, with {probability:.0%} probability
  stay_n_max: Stay above {level} (from N_max) for {years} {years:year|years}, with {probability:.0%} probability
  stay_carrying_capacity: Stay above {level} (from K) for {years} {years:year|years}, with {probability:.0%} probability
  grow: Grow over {years} {years:year|years}, with {probability:.0%} probability
  short_reach_n_max: "Current strategy:\nreach N70 in {years} {years:year|years}"
  short_reach_carrying_capacity: "Revised strategy:\nreach N70 in {years} {years:year|years}"
  short_stay_n_max: "Current strategy:\nabove N70 for {years} {years:year|years}"
  short_stay_carrying_capacity: "Revised strategy:\nabove N70 for {years} {years:year|years}"
  short_grow: "Growth\nover {years} {years:year|years}"
  short_shortfall: "Harvest not supplied\nwithin {years} {years:year|years}"
names:
  base: Base case
  fitted_year_effects: Fitted year effects
  fresh_year_effects: Fresh year effects
  k_from_all_years: K from all years
  k_from_recent_years: K from recent years
  removals_as_hazards: Other removals as hazards
  removals_as_numbers: Other removals as numbers
  growth_10_years: Growth over 10 years
  growth_20_years: Growth over 20 years
  growth_30_years: Growth over 30 years
brief:
  future: With {ice}, the {strategy}'s limit at {young:.0%} young would be {limit:.3s} seals a year.
  future_beyond: With {ice}, the {strategy}'s limit at {young:.0%} young would be at least {limit:.3s} seals a year.
  future_missed: With {ice}, no harvest at {young:.0%} young would meet the {strategy}'s objective.
