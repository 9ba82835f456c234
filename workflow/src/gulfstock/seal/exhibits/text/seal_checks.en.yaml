title: Checks of the fit
paragraphs:
  convergence: >-
    The fit has {chains} {chains:chain|chains} of {draws:,.0f} draws, and {divergences:,.0f} of its
    {iterations:,.0f} iterations diverged. Over final abundance and every parameter but the yearly effects, the
    largest R-hat is {r_hat:.3f} and the smallest effective sample size is {ess:,.0f} ({slowest}).
  p_usual: >-
    Data were replicated from the posterior, and their squared Pearson residuals compared with those of the
    real data. Every Bayesian p-value lies between {low:.2f} and {high:.2f}, as it should for a good fit.
  p_unusual: >-
    Data were replicated from the posterior, and their squared Pearson residuals compared with those of the
    real data. The Bayesian p-value lies outside {low:.2f} to {high:.2f} for: {kinds}. A low value means that the
    data stray further from the model than their stated errors allow, and a high one that they stray less.
  misses: >-
    The model misses its data on {figure}. That lies outside its 95% interval in {outside} of {years} years, where one
    in twenty is expected: below it in {below}, and above it in {above}.
figures:
  predictions:
    caption: Each kind of data by year, with the mean and 95% interval of its replicates, and its Bayesian p-value.
    alt: One panel for each kind of data, with observed points over vertical prediction intervals.
    x: Year
  contributions:
    caption: >-
      Each kind of data's share of the leave-one-out log predictive density, and of the effective number of
      parameters. Removals weigh heavily because every source and year has hazards of its own.
    alt: Two horizontal bars for each kind of data.
    x: Share of the total
  priors:
    caption: >-
      Posterior densities (shaded) and priors (line), over the range of the posterior. The table of parameters
      explains the symbols. A parameter with a value for each area, source or survey has one shape for each.
    alt: A grid of small density plots, one for each parameter.
    x: Parameter value
    y: Density
  simulation:
    caption: >-
      Total abundance simulated from {first} with new year effects (mean and 95% interval). The fitted
      abundance lies inside the interval in {inside} of {years} years.
    alt: A dashed line of fitted abundance over a grey band of simulations, by year.
    x: Year
    y: Total abundance ({unit})
tables:
  misses:
    caption: The years in which each kind of data lies outside the 95% interval of its replicates.
    columns: {kind: Data, years: Years, below: Below the interval, above: Above the interval}
  sources:
    caption: >-
      Predictive checks and leave-one-out cross-validation (PSIS-LOO). Where Pareto k exceeds {k:.1f} the
      observation is influential and its estimate unreliable, as is expected of removals.
    columns:
      kind: Data
      observations: Observations
      p_value: Bayesian p-value
      elpd: Log predictive density
      elpd_se: Standard error
      effective_parameters: Effective parameters
      high_pareto_k: High Pareto k
  observations: {caption: Leave-one-out log predictive density and Pareto k of each observation.}
  priors: {caption: Overlap of each parameter's prior and posterior.}
labels:
  yearly_pup_production: the number of pups
  yearly_pregnancy: the share of females pregnant
  yearly_age_composition: the mean age of the samples
  yearly_removals: the total of reported removals
  yearly_removals_young: the share of young among removals
  predicted: Replicates
  observed: Observed
  p_value: "{kind} (p = {p:.2f})"
  axis_pup_production: Thousand seals
  axis_pregnancy: Share pregnant
  axis_age_composition: Mean age (years)
  axis_removals: Thousand seals
  axis_removals_young: Share of young
  elpd_share: Log predictive density
  parameter_share: Effective parameters
  in_seals: seals
  in_thousands: thousands
  in_millions: millions
  prior: Prior
  posterior: Posterior
  simulated: Simulated
  fitted: Fitted
names:
  pup_production: Pup surveys
  pregnancy: Pregnancy samples
  age_composition: Age samples
  removals: Reported removals
  removals_young: Young among removals
