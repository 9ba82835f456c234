title: Seal herd
headline:
  status: >-
    In {year} the herd was {estimate} ({lower} to {upper}), {trend}, with a probability of {below:chance} of being below
    the revised strategy's precautionary level of {level}.
  no_zone: >-
    In {year} the herd was {estimate} ({lower} to {upper}), {trend}. The data do not inform K, as {reason}, so no zone
    is given.
  set_priors: "The priors to set first, under priors, are {names}."
  try_next: >-
    For a high R-hat or a low ESS, raise sampling.draws or chains. For divergences, raise sampling.target_accept. If that
    fails, check the priors and the tables' units.
paragraphs:
  status: >-
    The chance that the herd was below its precautionary level in {year} is {revised:chance} under the revised strategy and
    {current:chance} under the current one.
  no_capacity: >-
    The data do not show where this herd levels off, as {reason}. Its carrying capacity K would be an extrapolation that
    rests on the priors, so neither K nor the zones are given. Potential biological removal does not need them.
  pbr: >-
    Potential biological removal, from all sources and with struck and lost seals, is {default} a year with the default
    R_max, and {estimated} with the estimated one.
  data: >-
    The fit covers {first} to {last}. It uses {surveys} pup {surveys:survey|surveys}, {females:,d} females examined for
    pregnancy, {aged:,d} seals of known age, and reported removals ({sources}).
  no_ice: No ice charts were given, so every year is taken to have normal ice.
  years_without_ice: "{area}: there is no ice chart for {years}. The anomaly is taken as 0 there."
  climate_mean: The climate index of each year is its running mean over {years} years.
  no_climate: No climate index is used, so the random year effects carry all of the environment but the ice.
  model: >-
    The integrated population model has {ages} age classes. Natural mortality, poor ice and removals are competing
    hazards, and survival and fecundity fall with density. Estimates are posterior means with 95% credible
    intervals. The largest R-hat is {r_hat:.3f} and the smallest bulk effective sample size {ess:,.0f}.
figures:
  ice:
    caption: >-
      Anomalies of ice cover against {reference_from}–{reference_to}, with their linear trend since {trend_from}.
      Negative values mean less ice than normal.
    alt: Bars above and below zero by year, with a trend line, in one panel for each ice area.
    x: Year
    y: Anomaly (standard deviations)
  abundance:
    caption: Total abundance, with the year's pups, against the zones of each strategy.
    alt: Abundance by year as a line in a band, over three coloured zones, in one panel for each strategy.
    x: Year
    y: Abundance ({unit})
  change:
    caption: >-
      Change in total abundance from the year before. From {first} to {last} it averaged {rate:+.1%} a year
      ({lower:+.1%} to {upper:+.1%}).
    alt: The yearly rate of change as a line in a band around zero, with its recent mean as a short bar.
    x: Year
    y: Change per year
  pups:
    caption: Pup production, as pups alive at the time of a survey, and the surveys with their 95% intervals.
    alt: Pup production by year as a line in a band, with surveys as points with error bars.
    x: Year
    y: Pups ({unit})
  pregnancy:
    caption: Pregnancy rate by age, and the samples with their 95% intervals.
    alt: Fitted pregnancy rates by year with sampled rates as points, in one panel for each age.
    x: Year
    y: Females pregnant
  ages:
    caption: >-
      Left, seals aged {youngest} to {oldest} as a share of those aged {youngest} and over, with the samples and their
      95% intervals. Right, numbers at age in {year}; the last age holds all older seals.
    alt: The share of young adults by year against the samples, and numbers at each age in the last year.
  numbers:
    caption: Numbers at age in {year}; the last age holds all older seals. There are no age samples to test them against.
    alt: Numbers at each age in the last year, as points with error bars.
    x: Age
    y: Seals ({unit})
  ice_survival:
    caption: The share of each year's pups that survives poor ice. It is given to the model, and not estimated.
    alt: A bar for each year, which is short where the ice was poor.
    x: Year
    y: Pups surviving
  removals:
    caption: Reported removals (points) and their fit (lines). Struck and lost seals are not shown.
    alt: Removals of young and of older seals by year, in one panel for each source.
    x: Year
    y: Reported removals ({unit})
  deaths:
    caption: Yearly mortality by cause (posterior means). Removals include struck and lost seals.
    alt: Stacked areas of mortality by cause and year, for young of the year and for older seals.
    x: Year
    y: Share dying in the year
  ice_effect:
    caption: Pups' chance of surviving the ice, were there no other hazard. Ticks mark the fitted years' anomalies.
    alt: Survival against the ice anomaly, as a line in a band for each ice area.
    x: Ice anomaly (standard deviations)
    y: Survival
  climate_effect:
    caption: The effect of the climate index at the density of {year}, without poor ice or removals.
    alt: Pregnancy rate and first-year survival against the climate index, each as a line in a band.
    x: Climate index
    y: Probability
  total:
    caption: Total abundance, with the year's pups. No zones are given.
    alt: A line with a shaded band, by year.
    x: Year
    y: Total abundance ({unit})
tables:
  pup_surveys:
    caption: Pup surveys of the whole herd.
    columns: {pups: Pups, pups_se: Standard error}
  ice: {caption: "Ice anomalies, in standard deviations."}
  abundance:
    caption: Total abundance and pup production, in seals. The results' CSV file has every year.
    columns: {total_abundance: Total abundance, pups: Pup production, pups_lower: Lower 95%, pups_upper: Upper 95%}
  pregnancy: {caption: Fitted pregnancy rates by age.}
  numbers_at_age: {caption: "Numbers at age in {year}."}
  removals: {caption: "Fitted reported removals, in seals."}
  deaths: {caption: The share of seals dying of each cause.}
  parameters:
    caption: Parameters other than the yearly effects, and final abundance.
    columns: {mean: Mean, sd: SD, r_hat: R-hat, ess_bulk: Bulk ESS}
  reference_levels:
    caption: >-
      Reference quantities. The precautionary and critical levels are {precautionary:.0%} and {critical:.0%} of N_max
      under the current strategy, and of K under the revised one.
  zones:
    caption: >-
      The chance that the herd was in each zone in {year}: against the mean reference levels, as in the advice, and
      against each posterior draw's own.
    columns: {strategy: Strategy, zone: Zone, zone_probability: Mean levels, paired_zone_probability: Own levels}
  pbr:
    caption: Potential biological removal, half the product of R_max, the recovery factor and N_min.
    columns:
      pbr_basis: Basis
      pbr_r_max: R_max (per year)
      recovery_factor: Recovery factor
      n_min: N_min (seals)
      pbr: PBR (seals a year)
labels:
  million_seals: "{count:.3s} million seals"
  seals: "{count:.3s} seals"
  limit_name: Critical level
  upper_name: Precautionary level
  pbr_name: PBR
  surveys: Surveys
  the_total_abundance: Total abundance
  the_pup_production: Pup production
  the_removals: The total of reported removals
  follow_total_abundance: Total abundance
  follow_pup_production: Pup production
  follow_pbr: Potential biological removal
  removals_in: Reported removals ({unit})
  abundance_in: Total abundance ({unit})
  pups_in: Pup production ({unit})
  deaths: Deaths (% a year)
  young_removed: Young, removed
  young_natural: Young, natural
  adults_removed: Older, removed
  adults_natural: Older, natural
  millions: "{count:.3s} million"
  rising: rising {rate:.1%} a year
  falling: falling {rate:.1%} a year
  in_seals: seals
  in_thousands: thousands
  in_millions: millions
  with_trend: "{area}: {slope:+.2f} a decade"
  revised_strategy: Revised strategy
  current_strategy: Current strategy
  yearly_change: Each year
  mean_change: Mean, {first}–{last}
  one_age: Age {age}
  age_and_over: Age {age} and over
  young_adult_share: Share aged {youngest} to {oldest}
  numbers_in: Numbers in {year} ({unit})
  climate_pregnancy: Pregnancy, age {age} and over
  climate_survival: First-year survival
names:
  climate_index: Climate index
  table_ice: Ice charts
  young: Young of the year
  adults: Age 1 and over
  baseline: Baseline
  density: Density and environment
  ice: Poor ice
  n_max: Peak abundance, N_max (seals)
  carrying_capacity: Carrying capacity, K (seals)
  generation_time: Generation time (years)
  r_max: Maximum rate of increase, R_max (per year)
  precautionary_revised: Precautionary level, revised strategy (seals)
  critical_revised: Critical level, revised strategy (seals)
  precautionary_current: Precautionary level, current strategy (seals)
  critical_current: Critical level, current strategy (seals)
  default_r_max: Default R_max
  estimated_r_max: Estimated R_max
  final_abundance: Final abundance
  initial_density: Initial density
  pregnancy_precision: Precision of pregnancy samples
  age_precision: Precision of age samples
  fecundity_density: Density effect on fecundity
  survival_density: Density effect on survival
  adult_density_share: Adults' share of the density effect
  pup_log_hazard_ratio: Log hazard ratio of pups
  survival_sd: SD of year effects on survival
  fecundity_sd: SD of year effects on fecundity
  barren_log_hazard: Log hazard of not giving birth
  immaturity: Effect of youth on fecundity
  prime_log_hazard: Log hazard at prime age
  youth_slope: Effect of youth on mortality
  senescence_slope: Effect of old age on mortality
  climate_effect: Climate effect
  ice_effect: Ice effect
  removal_sd: SD of log removal hazards
  mean_young_removal: Mean log removal hazard, young
  mean_adult_removal: Mean log removal hazard, adults
  early_mortality: Share of pup hazard before the survey
brief:
  panels: >-
    (A) Reported removals from all sources, with any TAC and potential biological removal (PBR). PBR also counts seals that
    are struck and lost. (B) Total abundance, with any reference levels of the revised strategy. (C) The shares of the
    young of the year and of older seals that die by removal and naturally. (D) Pup production and its surveys.
    Intervals are 95%.
  panels_alt: Four panels by year, of removals, abundance, mortality and pup production.
  ice: >-
    Poor ice is the estimated cause of death of {recent:.1%} of each year's young, on average from {first} to {last}. Its
    worst year was {worst:.0f}, at {most:.1%}.
  mean_levels: >-
    The zones take the reference levels as known. With their uncertainty, the probability of the healthy zone is
    {paired:chance} in place of {fixed:chance}.
  last_survey: Only pups are counted, most recently in {surveyed}. Total abundance in {year} comes from the model.
  method: >-
    Van de Walle, J., Tinker, M.T., Lang, S.L.C., Stenson, G.B., and Hammill, M.O. 2025. DFO Can. Sci. Advis. Sec. Res.
    Doc. 2025/070. The source of the model, and of any tables supplied with gulfstock, which a language model transcribed.
