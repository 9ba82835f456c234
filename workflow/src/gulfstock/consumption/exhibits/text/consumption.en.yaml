title: Consumption of mackerel by predators
sections: {fit: Estimates, diagnostics: What drives the uncertainty}
headline:
  total: In {year}, the predators counted ate {median:.3s} t of mackerel (95% interval {lower:.2s} to {upper:.2s} t).
  left_out: "{text}"
  against_stock: In {year}, they ate {catch:.1f} times the estimated catch, and {ssb:.0%} as much as the spawning biomass.
  no_total: There is no total, since no year has an estimate for every counted predator.
paragraphs:
  method: >-
    Consumption is abundance times the prey's share of the diet times intake, summed over each predator's
    levels, in {draws} Monte Carlo draws. As in Van Beveren et al. (2024), a parameter is drawn afresh for each
    year and level unless it is declared otherwise, so errors partly cancel. The shared case gives each declared
    distribution one draw for all years and levels, and is the more cautious interval.
  left_out: "The total leaves out {groups}. It is not all the predation on the stock."
  no_overlap: No year has both a total and an estimate of the stock, so they are not compared.
figures:
  groups:
    caption: Consumption by each predator, with 95% intervals. A year outside a predator's series is missing.
    alt: One panel for each predator, with a line and a shaded band by year, or points for survey years.
    x: Year
    y: Consumption (thousand t)
  total:
    caption: Total consumption, and each predator's median share of it, in the years that all counted predators have.
    alt: The total as a line with a band, and a line for each predator's share.
    x: Year
  against_stock:
    caption: >-
      Total consumption beside the catch, and as a ratio to spawning biomass (at spawning time, after natural
      mortality only). Predators also eat immature fish, so the ratio is not a mortality rate.
    alt: Lines of consumption, catch and landings by year, and a line with a band for the ratio.
    x: Year
  variance:
    caption: >-
      The inputs that drive each predator's variance in its last year (total-effect indices). Interactions
      count for each input in them, so shares can add up to more than 100%.
    alt: Horizontal bars for each predator's inputs, the longest first.
    x: Share of the variance
tables:
  series:
    caption: The years that each predator has. In a filled year, at least one input comes from the smoother.
  groups:
    caption: Consumption in each group's last year. The file has every year, and shares of the total.
  levels:
    caption: Mean consumption by level in each predator's last year. The file has every year, and ages.
  total:
    caption: The total in the last years. A year that lacks a predator has only a partial sum.
  against_stock:
    caption: Total consumption against landings, catch and spawning biomass in the last years.
  variance:
    caption: The three inputs that drive most of each predator's variance. The file ranks them all.
  paper:
    caption: Medians beside those read from Figure 9 of Van Beveren et al. (2024), in tonnes.
labels:
  name_in_sentence: "{name}"
  left_out: That leaves out {groups}.
  surveys: "{group}, {years} only"
  first_year: First year
  last_year: Last year
  years: Years
  filled_years: Filled years
  declared: Median and 95% interval
  shared: 95% interval with shared draws
  given: Years with no filled input
  kilotonnes: Thousand t
  share: Share of the total
  consumption: Consumption
  catch: Estimated catch
  landings: Canadian landings
  compared: "{group}, {year} (tolerance {tolerance:.0%})"
  consumption_t: Median (t)
  consumption_lower_t: Lower 95%
  consumption_upper_t: Upper 95%
  shared_t: "Shared draws: median (t)"
  shared_lower_t: "Shared draws: lower 95%"
  shared_upper_t: "Shared draws: upper 95%"
  total_t: Total (t)
  total_lower_t: Lower 95%
  total_upper_t: Upper 95%
  partial_total_t: Sum of those present (t)
  lacks: Lacks
  level: Level
  label: Label
  mean_t: Mean (t)
  landings_t: Canadian landings (t)
  catch_t: Estimated catch (t)
  ssb_t: SSB (t)
  over_landings: Consumption / landings
  over_catch: Consumption / catch
  over_ssb: Consumption / SSB
  rank: Rank
  declared_share: Share of variance
  shared_share: With shared draws
names:
  gannets: Gannets
  grey_seals: Grey seals
  cetaceans: Cetaceans
  tuna: Bluefin tuna
  groundfish: Groundfish
  total: Total
  colony: Colony
  stage: Stage
  herd: Herd
  sex: Sex
  species: Species
  bonaventure: Bonaventure Island
  bird_rock: Bird Rocks
  anticosti: Anticosti Island
  cape_st_marys: Cape St. Mary's
  funk_island: Funk Island
  baccalieu_island: Baccalieu Island
  breeders: Breeders
  non_breeders: Non-breeders
  chicks: Chicks
  scotian_shelf: Scotian Shelf
  gulf: Gulf
  female: Females
  male: Males
  harbour_porpoise: Harbour porpoise
  common_dolphin: Common dolphin
  white_sided_dolphin: White-sided dolphin
  pilot_whale: Long-finned pilot whale
  abundance: Abundance
  abundance_factor: Abundance factor
  diet_share: Diet share
  stock_share: Stock share
  consumption: Supplied consumption
  total_intake: Total intake
  days: Days
  daily_intake: Daily intake
  mass: Body mass
  ration: Daily ration
  stomach_weight: Stomach contents
  temperature: Temperature
  evacuation_rate: Evacuation rate
  evacuation_slope: Temperature effect
  energy_need: Energy need
  energy_density: Energy density
  assimilation: Assimilation
  kleiber: Kleiber coefficients
  kleiber_food: Kleiber coefficients
  activity: Activity factor
  growth_premium: Growth premium
  metabolic_efficiency: Metabolic efficiency
  gannet_abundance: Gannet abundance
  gannet_breeding_success: Gannet breeding success
  grey_seal_abundance: Grey seal abundance
  grey_seal_mass: Grey seal mass
  cetacean_abundance: Cetacean abundance
  tuna_abundance: Tuna abundance
  tuna_mass: Tuna mass
  groundfish_consumption: Groundfish consumption
in_sentence: {gannets: gannets, grey_seals: grey seals, cetaceans: cetaceans, tuna: bluefin tuna, groundfish: groundfish}
weight:
  groundfish: Groundfish are often the largest part of what is eaten, so the true total may be far higher.
brief:
  eaten: >-
    In {year}, the predators that could be counted ate {median:.3s} t (95% interval {lower:.2s} to {upper:.2s} t), or
    {catch:.1f} times the estimated catch. {left_out}
  paper: >-
    Van Beveren, E., Smith, B., Smith, L., and Pelletier, D. 2024. DFO Can. Sci. Advis. Sec. Res. Doc. 2024/018. The source
    of the method for consumption by predators.
