title: Mackerel with predation (exploratory)
sections: {fit: Stock and mortality, projections: Catch options}
paragraphs:
  status: >-
    Exploratory, not advice: with predation, M in {year} is {m:.2f} (base case {base_m:.2f}), spawning biomass
    {ssb_t:.3s} t ({base_ssb_t:.3s} t) and the limit reference point {lrp_t:.3s} t ({base_lrp_t:.3s} t).
    Each LRP rests on its case's recent M, and a higher M lowers it, so status can change without the stock being
    any larger: the variant's SSB is {ssb_over_lrp:.0%} of its own LRP, and {ssb_over_base_lrp:.0%} of the base case's.
  failed: "The exploratory variant cannot be set beside the base case, since a fit failed: {reason}."
  model: >-
    This variant is exploratory. Natural mortality is a residual of {residual:.2f} a year, plus a yearly predation
    rate times the predators' selectivity at age ({selectivity}). The residual and the selectivity are assumed.
    Total consumption is a lognormal observation of the tonnes eaten in {observed} of the {years} years, and the rate
    follows a random walk through the others. The diet shares behind it do not change with the size of the stock,
    so the variant must find high predation mortality when the stock is low.
figures:
  stock:
    caption: >-
      Exploratory. The base case and the predation variant, with 95% intervals: SSB as the fit defines it, SSB over
      each case's own LRP, natural mortality averaged over ages by numbers, and the fit to consumption.
    alt: Four panels by year, in which a line and a band for the variant lie beside those of the base case.
    x: Year
tables:
  by_year:
    caption: Exploratory. SSB, natural mortality and consumption in the last years. The file has every year.
  status:
    caption: Exploratory. Each case's last year and reference points. F40% and the LRP rest on its recent M.
  decisions:
    caption: >-
      Exploratory. The decision table for {year}, each case against its own LRP. Probabilities are for SSB
      {probability_ssb}, and ratios for SSB {ratio_ssb}.
labels:
  flat: equal at all ages
  ssb_over_base_lrp: SSB / base LRP
  ssb_axis: SSB (thousand t)
  ratio_axis: SSB / LRP
  mortality_axis: M (per year)
  eaten_axis: Eaten (thousand t)
  lrp: LRP
  consumption: Estimated consumption
  case: Case
  ssb_t: SSB (t)
  m: M
  f40: F40%
  lrp_t: LRP (t)
  ssb_over_lrp: SSB / LRP
  ssb_base_t: SSB, base (t)
  ssb_predation_t: SSB, predation (t)
  m_base: M, base
  m_predation: M, predation
  consumption_t: Consumption (t)
  eaten_t: Fitted (t)
  recruitment: Recruitment
  tac_t: TAC (t)
  p_above_lrp_base: P(SSB > LRP), base
  p_above_lrp_predation: P(SSB > LRP), predation
  ssb_over_lrp_base: SSB / LRP, base
  ssb_over_lrp_predation: SSB / LRP, predation
names:
  base: Base case
  predation: Predation (exploratory)
  beverton_holt: Beverton-Holt
  recent_mean: Recent mean
  january: on 1 January
  after_m: at spawning time, after M
  after_m_and_f: at spawning time, after M and F
