includes: age_structured
title: Fish stock
sections:
  projections: Projections and advice
headline:
  status: 'Spawning biomass in {year} ({definition}) was {ssb:.2s} t (95%: {lower:.2s} to {upper:.2s} t),
    or {ratio:.0%} of the limit reference point (LRP). The probability that it was below the LRP is {below:chance}.'
  retrospective: >-
    Earlier assessments would have given another spawning biomass than today's: Mohn's rho is {rho:.2f}.
  chances: The probability of being above the LRP in {last} is {at_least} with a total allowable catch (TAC)
    of {least:,.0f} t, and {at_most} with {most:,.0f} t{varies}.
  chance: The probability of being above the LRP in {last} is {at_least} with a total allowable catch (TAC)
    of {least:,.0f} t{varies}.
  largest_tac: The largest TAC with at most a {risk:.0%} risk of being below the LRP in {last} is {tac}
    t.
  no_tac: Even with a TAC of zero, the risk of being below the LRP in {last} is over {risk:.0%}.
  some_tac: A TAC of up to {tac:.2s} t keeps the risk of being below the LRP within {risk:.0%} under one
    recruitment assumption. Under the other, no TAC does.
  try_next: >-
    Check the tables' units and the catch bounds. Then try more fit.starts, fewer groups of ages, or holding the
    parameter that is named with fit.fixed.
paragraphs:
  data: The assessment covers {first} to {last} and ages {youngest} to {oldest}+. It has age samples in
    {aged} years and an index in {surveys}. Total catch is known only to lie between two bounds.
  fit: A state-space catch-at-age model with censored catch is fitted by the Laplace approximation. From
    {starts} {starts:start|starts} the search found {optima} {optima:optimum|optima}; the best has a negative
    log likelihood of {value:.2f}. Spawning stock biomass (SSB) is counted {definition}.
  failed: 'The fit failed: {reason}. No estimate or advice rests on it.'
  diagnostics: Each refit has the model of the base case, with the base optimum as one of its starts.
    The likelihood has several close optima, which can make a profile uneven. A refit that fails is listed
    with its reason and left out of the figures.
  projections: Projections for {first} to {last} start from {draws}. Probabilities of exceeding the LRP
    use SSB ({probability_ssb}). Ratios and growth use SSB ({ratio_ssb}). The stock counts as rebuilt
    in the first year with a {target:.0%} chance of being above the LRP; a dash means not within {horizon}
    years.
figures:
  catch_at_age:
    caption: Catch at age. A circle's area is that age's share of the year's catch in numbers; the largest
      is {largest:.0%}.
    alt: Circles by year and age, in which strong cohorts form diagonals.
    x: Year
    y: Age
  biology:
    caption: Biology at age, as the model uses it after any smoothing.
    alt: Panels with a line for each age, by year.
    x: Year
  ssb:
    caption: SSB ({definition}), with its 95% interval.
    alt: A line with a shaded band, by year, over the zones of stock status.
    x: Year
    y: SSB (kt)
  recruitment:
    caption: Recruitment at age {age}, with its 95% interval, on a log scale.
    alt: A line with a shaded band, by year.
    x: Year
    y: Recruits (millions)
  fbar:
    caption: Mean fishing mortality of ages {youngest} to {oldest}, with its 95% interval.
    alt: A line with a shaded band, by year, and a level for the reference F.
    x: Year
    y: Mean F (per year)
  catch:
    caption: Estimated total catch between its bounds.
    alt: A line inside a grey band, by year.
    x: Year
    y: Catch (kt)
  pressure:
    caption: Exploitation rate, 1 − exp(−F), of ages {youngest} to {oldest}, and the stock's mean age
      on 1 January.
    alt: Two panels, each with a line by year.
    x: Year
  numbers:
    caption: Numbers at age on 1 January, in proportion to the circles' areas. The largest is {largest:.2s}
      million fish.
    alt: Circles by year and age.
    x: Year
    y: Age
  egg_index:
    caption: The index and its fit, on a log scale.
    alt: Points for the surveys and a line for the fit, by year.
    x: Year
    y: "{index}"
  processes:
    caption: Recruitment against the year before's SSB ({definition}), with the Beverton-Holt curve; and
      the fishery's selectivity.
    alt: A scatter with a saturating curve, beside a curve by age.
  per_recruit:
    caption: SSB ({definition}) and yield per recruit, at equilibrium.
    alt: Two curves against fishing mortality.
    x: Fully selected F (per year)
  residuals:
    caption: 'One-step-ahead residuals. Their SD should be near 1: it is {ages:.2f} for the ages and {eggs:.2f}
      for the index. The largest circle is {largest:.1f} SDs.'
    alt: Circles by year and age, above points by year.
    x: Year
  peels:
    caption: Retrospective peels by last year, over the full fit's 95% interval. SSB is {definition}.
    alt: Three panels of lines that end in successive years.
    x: Year
  mortality:
    caption: 'Profile over natural mortality: the negative log likelihood less that of the base case,
      and the last year''s SSB ({definition}).'
    alt: Two curves against natural mortality.
    x: M (per year)
  bounds:
    caption: SSB ({definition}), when the upper catch bound moves so that its gap from the lower is multiplied.
    alt: Lines by year over the base case's interval.
    x: Year
    y: SSB (kt)
  self_test:
    caption: 'Self-test: the error in SSB ({definition}) from {count} data sets simulated from the fitted
      stock. The median error is {bias:+.1%}, and {coverage:.0%} of the 95% intervals hold the truth.'
    alt: Thin lines for each refit and a thick one for their median, by year.
    x: Year
    y: Error in SSB (%)
  definitions:
    caption: The fitted stock's SSB by each definition, on a log scale.
    alt: Three lines by year, which part as F rises.
    x: Year
    y: SSB (kt)
  projections:
    caption: Past and median projected SSB ({ratio_ssb}), by TAC. Dotted lines are the 95% intervals of
      the least and greatest TAC.
    alt: A panel for each recruitment assumption, with a line for each TAC.
    x: Year
    y: SSB (kt)
  rebuilding:
    caption: The probability that SSB ({probability_ssb}) is above the LRP, if a TAC is kept for {horizon}
      years.
    alt: A panel for each recruitment assumption, with a line for each TAC.
    x: Year
    y: Probability
tables:
  data_at_age:
    caption: Catch (thousands), weight (kg), maturity, fecundity and M by year and age.
  stock:
    caption: The stock in the last years. SSB is {definition}, and F is the mean of ages {youngest} to
      {oldest}.
    columns:
      ssb: SSB (t)
      ssb_lower: Lower 95%
      ssb_upper: Upper 95%
      recruitment: Recruits (thousands)
      catch: Catch (t)
  stock_at_age:
    caption: Numbers and catch (thousands), F, M and selectivity by year and age.
  parameters:
    caption: Parameters. Numbers in a name are a group's youngest and oldest age. One without a standard
      error was fixed, or held at a limit. Sharp catch bounds can make these errors too small.
    columns:
      standard_error: Standard error
  optima:
    caption: The distinct optima, best first, with the last year's SSB ({definition}).
    columns:
      optimum_value: Negative log likelihood
      optimum_ssb: SSB (t)
      optimum_starts: Starts
  reference_points:
    caption: Reference points, with SSB ({definition}).
  per_recruit:
    caption: SSB ({definition}) and yield per recruit, in kg.
  residuals:
    caption: One-step-ahead residuals.
  mohn_rho:
    caption: 'Mohn''s rho: the mean relative difference of the peels'' last years from the full fit.'
    columns:
      mohn_rho: Mohn's rho
  peels:
    caption: Each peel, with its own reference points and its final-year SSB ({definition}).
    columns:
      case: Years dropped
  mortality:
    caption: The profile over M, with the final-year SSB ({definition}).
    columns:
      case: M
  bounds:
    caption: Sensitivity to the upper catch bound, with the final-year SSB ({definition}). Likelihoods
      of different bounds cannot be compared.
    columns:
      case: Multiple of the gap
  refits:
    caption: 'Each refit by year: SSB ({definition}) and catch (t), recruits (thousands) and mean F.'
  self_test:
    caption: 'The self-test by year: median relative error of SSB ({definition}), and coverage of its
      95% intervals.'
  definitions:
    caption: The fit and reference points with one definition of SSB throughout.
    columns:
      definition: SSB
  definition_advice:
    caption: The probability of SSB above the LRP in the last projected year, under each definition of
      SSB.
    columns:
      recruitment: Recruitment
  posterior:
    caption: 'The full posterior beside the Laplace fit, with the final-year SSB ({definition}) in tonnes.
      Divergent transitions: {divergences}.'
    columns:
      estimate: Laplace fit
      mean: Posterior mean
      r_hat: R-hat
      ess_bulk: Effective draws
  decisions:
    caption: The decision table. Probabilities of exceeding the LRP use SSB ({probability_ssb}); growth
      and median ratios use SSB ({ratio_ssb}).
    columns:
      recruitment: Recruitment
      p_before: P(SSB > LRP) {before}
      p_last: P(SSB > LRP) {last}
      p_growth: P(growth) {first}–{last}
      ratio_before: SSB/LRP {before}
      ratio_last: SSB/LRP {last}
      years_to_rebuild: Years to rebuild
  rules:
    caption: Advice by F and by the control rule, which sets F from SSB between the LRP and the USR. F
      covers all removals, so the median TAC is what the catch outside it leaves. SSB is defined as in
      the decision table.
    columns:
      rule: Rule
      first_tac: TAC {first} (t)
      recruitment: Recruitment
      p_before: P(SSB > LRP) {before}
      p_last: P(SSB > LRP) {last}
      p_growth: P(growth) {first}–{last}
      ratio_before: SSB/LRP {before}
      ratio_last: SSB/LRP {last}
      years_to_rebuild: Years to rebuild
  least_time:
    caption: The least time to rebuild (Tmin) is that with no fishing at all. A TAC of zero still leaves any catch
      outside the TAC. A dash means not within {horizon} years.
    columns: {unfished_years_to_rebuild: Years with no fishing, zero_tac: Years with a TAC of zero}
  largest_tac:
    caption: The largest constant TAC with at most a {risk:.0%} risk that SSB ({probability_ssb}) is below
      the LRP in {last}. It is at most what can be caught at the cap on F, and a dash means that none
      meets the risk.
    columns:
      recruitment: Recruitment
      largest_tac: TAC (t)
  rebuilding:
    caption: The probability that SSB ({probability_ssb}) is above the LRP, by TAC and year.
labels:
  catch_kt: Catch (kt)
  about_tonnes: "{value:.2s}\_t"
  million_fish: "{count:.2s} million fish"
  follow_ssb: Spawning biomass (t)
  follow_fbar: Mean F
  follow_recruitment: Recruits (fish)
  follow_lrp: LRP (t)
  follow_usr: USR (t)
  log_sd_predation: Log SD of the steps in predation
  log_q: Log catchability of the index
  log_sd_f: Log SD of the steps in F
  log_sd_recruits: Log SD of recruitment
  log_sd_survival: Log SD of survival
  log_sd_crl: Log SD of age composition
  log_sd_egg: Log SD of the index
  log_alpha: Log Beverton-Holt α
  log_beta: Log Beverton-Holt β
  logit_sel: Logit of selectivity
  bounds: Bounds
  weight: Weight (kg)
  maturity: Fraction mature
  fecundity: Eggs per female (thousands)
  fraction_female: Fraction female
  exploitation_rate: Exploitation rate
  mean_age: Mean age (years)
  fbar: Mean F (per year)
  ssb_kt: SSB (kt)
  recruitment_millions: Recruits (millions)
  selectivity: Selectivity
  spawners_per_recruit: SSB per recruit (kg)
  yield_per_recruit: Yield per recruit (kg)
  composition: Age composition
  egg_survey: Index
  residual: Residual (SDs)
  rho: Mohn's rho {rho:+.2f}
  likelihood_change: Change in negative log likelihood
  last_ssb_kt: Final-year SSB (kt)
  base: Base case
  gap: Gap × {factor:g}
  median: Median
  ssb_as: SSB {when}
  last_ssb: Final-year SSB (t)
  lrp: LRP (t)
  ssb_over_lrp: SSB/LRP
  optima: Optima
  reason: Why it failed
  by_recruitment: ', depending on recruitment'
  meaning: Meaning
  tac: TAC (t)
  tac_of: TAC {tac:,.0f} t
  rebuilt: Rebuilt
  no_fishing: No fishing at all
  span: '{low} to {high}'
  times_f40: '{multiple:g} × F40%'
  index: Index
  index_in: Index ({unit})
names:
  january: on 1 January
  after_m: at spawning, after M
  after_m_and_f: at spawning, after M and F
  paper: the paper's mix
  beverton_holt: Beverton-Holt
  recent_mean: Recent mean
  control_rule: Control rule
  joint_normal: the joint normal of the last state and the parameters
  posterior: the full posterior
  f40: F40%
  mean_recruitment: Mean recruitment
  ssb_reference: Reference SSB
  lrp: Limit reference point (LRP)
  usr: Upper stock reference (USR)
  ssb: SSB
  recruitment: Recruitment
  fbar: Mean F
  thousands: thousands
  mortality: M
  bounds: bounds
  catch_at_age: catch at age
  weight_at_age: weight at age
  catch_weight_at_age: catch weight at age
  maturity_at_age: maturity at age
  fecundity_at_age: fecundity at age
  fraction_female: fraction female
  natural_mortality: natural mortality
  egg_index: index
  catch_bounds: catch bounds
  1/year: per year
brief:
  approach: >-
    The stock is assessed with a state-space catch-at-age model, fitted to the ages in the catch and an index of
    abundance. Total catch is estimated between two bounds. Spawning stock biomass (SSB) is counted {definition}.
  reference_points: >-
    F40% is the fishing mortality that leaves the chosen share (by default 40%) of the unfished SSB per recruit. The
    reference SSB is what it gives at mean recruitment. The LRP is {lrp:.0%} of that SSB, and the USR {usr:.0%}.
  fishing: Fishing mortality of the fully selected ages in {year} was {ratio:.2s} times its reference, F40%.
  same_zone: The estimate of spawning biomass has been in its present zone since {since}.
  censored: >-
    Total catch is not known exactly. In {year} it is taken to lie between {lower:.3s} and {upper:.3s} t.
  mixed: >-
    The status sets SSB ({ssb}) against an LRP that is counted otherwise ({lrp}), so the two are not on the same footing.
  range_definitions: Over the definitions of SSB, its value in {year} is {least:.0%} to {most:.0%} of the LRP.
  range_mortality: >-
    Natural mortality is assumed. With M from {first:g} to {last:g}, SSB in {year} is {least:.0%} to {most:.0%} of the LRP.
  range_bounds: >-
    With the gap between the catch bounds from {first:g} to {last:g} times as wide, SSB in {year} is {least:.0%} to
    {most:.0%} of the LRP.
  fixed_limits: The probabilities take the LRP and the USR as known, though they too are estimates.
