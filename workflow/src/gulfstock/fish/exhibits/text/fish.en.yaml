includes: age_structured
title: "{stock}"
sections: {projections: Reference points and catch options}
headline:
  status: >
    Spawning biomass in {year} was {ssb} ({lower} to {upper}). The probability that it was above the limit
    reference point (LRP) of {lrp} is {above:chance}. Mean F in {caught} was {f:.2f}.
  status_without_limit: >
    Spawning biomass in {year} was {ssb} ({lower} to {upper}), and mean F in {caught} was {f:.2f}. No limit
    reference point has been agreed, so no zone is given.
  option: >
    Catch options are given, and none is recommended. At a mean F of {f:.2f}, the catch in {year} would be
    {catch} and the spawning biomass in {following} {ssb} ({change:+.0%}), with a probability of {above:chance}
    that it is above the LRP.
  option_without_limit: >
    Catch options are given, and none is recommended. At a mean F of {f:.2f}, the catch in {year} would be
    {catch} and the spawning biomass in {following} {ssb} ({change:+.0%}).
  try_next: Share or fix the parameters that are named, simplify the model, or raise model.starts.
  retrospective: >
    Earlier assessments would have given another spawning biomass than today's: Mohn's rho is {rho:.2f}.
  better_optimum: Another start fits the data better, so these estimates are not the best. Raise model.starts.
paragraphs:
  data: >
    The data cover {first} to {last}, and ages {youngest} to {oldest}. Numbers and weights are in the units
    of the stock's own files, and biomass is their product.
  failed: "The fit failed, so there are no estimates: {reason}."
  model: >
    The model is a state-space catch-at-age model (Nielsen and Berg 2014), with {states} states a year and
    recruits that follow {recruitment}. Its {count} parameters are estimated by the Laplace approximation. The
    negative log likelihood is {likelihood:.2f}, and the AIC {aic:.1f}.
  jitter: >
    Of {count} searches from scattered starts, {same} ended at the same optimum, {other} at another, and
    {failed} at none.
  forecast: >
    Each option meets the same {draws} futures, which start from the uncertainty of the last year's stock.
    Biology is the mean of the last {average_years} {average_years:year|years}, and selection stays as in the
    last year. {recruits}
  interim: In the interim year {year}, mean F is {f:.3f} and the catch {catch}.
figures:
  catch_at_age:
    caption: The share of each year's catch in numbers at each age, all fleets together.
    alt: Circles by year and age, whose area is the share of the catch.
    x: Year
    y: Age
  history:
    caption: The stock's history, with 95% intervals.
    alt: Four panels by year, of spawning biomass, mean F, recruits and catch, each a line within a band.
    x: Year
  processes:
    caption: F at each age, and recruits against the spawning biomass of {lag} {lag:year|years} before.
    alt: On the left a line of F by year for each age. On the right a cloud of points.
  fleet:
    caption: "The fit to one fleet: {fleet}."
    alt: A panel for each age, with observations as points and the fit as a line.
    x: Year
    y: Log of the value
  residuals:
    caption: >
      One-step-ahead residuals. If the model is right they have an SD of 1 and no pattern. Each panel's
      circles are scaled to its largest.
    alt: A panel for each fleet, with circles by year and age. Filled ones are positive.
    x: Year
  peel:
    caption: >
      Refits that each drop one more year from every fleet. Over {count} {count:peel|peels}, Mohn's rho is
      {ssb:.2f} for spawning biomass, {fbar:.2f} for mean F and {recruitment:.2f} for recruits.
    alt: Spawning biomass, mean F and recruits by year, with a shorter line for each peel.
    x: Year
  leave_out:
    caption: Refits without each survey in turn.
    alt: Spawning biomass, mean F and recruits by year, with a line for each survey that is left out.
    x: Year
  self_test:
    caption: >
      Refits (grey) to {count} sets of observations simulated from the base run. Their median spawning
      biomass in the last year differs from the truth by {bias:+.0%}.
    alt: Spawning biomass, mean F and recruits by year, with a grey line for each refit.
    x: Year
  posterior:
    caption: >
      The full posterior beside the Laplace fit. Its largest R-hat is {max_r_hat:.2f} and its smallest
      effective sample {min_ess_bulk:.0f}, with {divergences} divergent transitions.
    alt: Two lines of spawning biomass by year, each within its band.
    x: Year
  per_recruit:
    caption: Yield and spawning biomass per recruit, with the biology and selection of {first} to {last}.
    alt: Two curves against mean F, with a vertical line at each reference point.
    x: Mean F
  forecast:
    caption: The forecast under the lowest and highest options and that nearest the status quo, with 95% intervals.
    alt: Spawning biomass and catch by year. The past is one line, which fans out into the options.
    x: Year
tables:
  fleets:
    caption: The fleets.
    columns: {kind: Kind, first_year: From, last_year: To, first_age: First age, last_age: Last age, time: Time of year}
  history:
    caption: The last ten years. The results' CSV file has every year, with all intervals.
    columns: {ssb: SSB, ssb_lower: Lower 95%, ssb_upper: Upper 95%, fbar: Mean F}
  at_age: {caption: Numbers and F by year and age.}
  fleet: {caption: "Observed and fitted values: {fleet}."}
  parameters: {caption: The parameters. One with no standard error is fixed or at a limit.}
  residuals: {caption: One-step-ahead residuals.}
  mohn_rho: {caption: Mohn's rho.}
  peel: {caption: Each peel's estimates.}
  leave_out: {caption: The estimates without each survey.}
  self_test: {caption: The estimates from each simulated set of observations.}
  jitter:
    caption: Where each scattered start ended.
    columns: {case: Start, excess: Negative log likelihood less the base run's}
  runs:
    caption: >
      The runs. AIC can be compared only between runs that fit the same observations, so any other has no
      difference. A run that did not converge is blank.
    columns: {run: Run, parameter_count: Parameters, aic: AIC, delta_aic: AIC less the best, last_fbar: Last mean F}
  reference:
    caption: Reference points, as mean F. A dash is a point that no F up to 5 gives.
    columns: {quantity: Point, estimate: Mean F}
  options:
    caption: Catch options for {year}, as medians. The results' CSV file has every year, with all intervals.
    columns:
      option: Option
      catch: Catch in {year}
      fbar: Mean F in {year}
      ssb: SSB in {following}
      ssb_lower: Lower 95%
      ssb_upper: Upper 95%
      ssb_change: Change in SSB
      p_above_lrp: P(SSB > LRP)
      p_capped: P(catch not taken)
labels:
  mean_f: Mean F
  ssb: Spawning biomass
  fbar: Mean F, ages {first} to {last}
  recruitment: Recruits
  catch: Catch
  data_units: data units
  fleet: Fleet
  observations: Observations
  standard_error: Standard error
  last_ssb: Last SSB
  reported: Reported catch
  lrp: Limit reference point
  usr: Upper stock reference
  f_at_age: F at age
  residuals_of: "{fleet}: SD {sd:.2f}, largest {largest:.1f}"
  base_run: Base run
  without: Without {fleet}
  posterior: Posterior
  yield_per_recruit: Yield per recruit
  spawners_per_recruit: Spawning biomass per recruit
  f_spr: F{share:.0%}
  f_01: F0.1
  f_max: Fmax
  f_status_quo: Status quo F
  option_multiple: "{value:g} × status quo F"
  option_f: F of {value:g}
  option_tac: Catch of {catch}
  recruits_recent: Recruits are lognormal, with the median and spread of the last {recent_years} years.
  recruits_model: Recruits follow the fitted model.
names:
  catch_fleet: Catch at age
  survey_fleet: Survey at age
  index_fleet: Index
  random_walk: a random walk
  ricker: a Ricker curve
  beverton_holt: a Beverton-Holt curve
  periods: a mean for each period
brief:
  limits: No limit reference point or upper stock reference has been agreed. The points below are per recruit.
  limits_lrp: The agreed limit reference point (LRP) is {lrp}. No upper stock reference has been agreed.
  limits_usr: The agreed upper stock reference (USR) is {usr}. No limit reference point has been agreed.
  limits_lrp_usr: The agreed limit reference point (LRP) is {lrp}, and the upper stock reference (USR) {usr}.
  assumed: Natural mortality, maturity and weights are taken as known, so the intervals leave out their uncertainty.
