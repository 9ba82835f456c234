title: Mackerel inputs from samples
paragraphs:
  rebuilt: "The assessment takes these tables from the samples below: {tables}."
  beside: These results from samples stand beside the assessment's tables. The base fit does not use them.
  simulated: The samples below are simulated, to show the method. They describe no real stock, and no fit uses them.
  caution: "To note: {note}."
  eggs: >-
    Egg densities are turned into daily production, kriged over the survey area, and divided by the survey
    day's share of spawning. This gives an index for {used} of {surveys} {surveys:survey|surveys}.
  against_table: >-
    The index from stations differs from the assessment's table by a median of {median:.0%}. Years that
    differ by over {limit:.0%}: {far}.
  paper: From {year} on, the median difference is {median:.0%}. The station file's densities for 1984-1986 are below those first reported, and the authors corrected the share of spawning in 1991.
  catch: >-
    Landings are split into ages by the length samples and age-length key of each quarter, division and gear.
    Of {strata} {strata:stratum|strata}, {borrowed} had to borrow samples, for {share:.0%} of the tonnes.
  biology: >-
    Maturity comes from yearly logistic ogives, fecundity from the gonads of ripe females, and the sex ratio
    from all fish whose sex could be told.
  variant: >-
    Spawning biomass in {year} is {stations:,.0f} t when the model is fitted to the index from stations,
    against {table:,.0f} t with the assessment's table.
  variant_failed: "The fit to the index from stations cannot be compared with the base fit: {reason}."
figures:
  egg_index:
    caption: Total egg production from the stations, on a {scale} scale. The 95% intervals include the timing of spawning.
    alt: Points with intervals by year.
    x: Year
    y: Total egg production (trillion eggs)
  maps:
    caption: Kriged daily egg production over the hull of the stations (dots), {first} to {last}. Land is not masked, and the darkest colour includes zero and less. A flat map means that the variogram found no spatial structure.
    alt: One map of the survey area for each year, coloured by daily egg production.
    x: Longitude (°)
    y: Latitude (°N)
  seasons:
    caption: The spawning season, from 5% to 95% of the eggs shed, and the median day of the survey.
    alt: A bar for each year's season, with marks at its peak and at the survey.
    x: Year
    y: Day of the year
  gonads:
    caption: Mean gonad index of mature females by day, and the fitted spawning curves of the latest years.
    alt: One panel for each year, with points along a falling logistic curve.
    x: Day of the year
    y: Gonad index (% of body weight)
  variant:
    caption: Spawning biomass (at spawning, after natural mortality only) with each egg index, and 95% intervals, on a logarithmic scale.
    alt: Two lines with shaded bands by year, on a logarithmic scale.
    x: Year
    y: Spawning biomass (t)
  catch:
    caption: Catch at age from samples in the latest years, with 95% bootstrap intervals.
    alt: One panel for each year, with points and intervals by age.
    x: Age (years)
    y: Catch (thousands)
  biology:
    caption: Reproduction at age in the latest years. A line with no point is a filled gap.
    alt: Panels of maturity, fecundity and share of females by age, with a line for each year.
    x: Age (years)
  l50:
    caption: >-
      Length at 50% maturity by cohort, with 95% intervals. It is above the minimum size of {minimum:.0f} mm
      in {above} of {cohorts} {cohorts:cohort|cohorts}.
    alt: Points with intervals by cohort, and a level line at the minimum size.
    x: Cohort
    y: Length (mm)
tables:
  egg_index:
    caption: Total egg production (trillion eggs), and the days of the survey and of spawning, in the latest years. A rejected survey is one that the station table marks as invalid.
    columns: {status: Status, mistimed: Missed most spawning, spawning_start: Spawning starts, spawning_end: Spawning ends}
  passes: {caption: "Each pass of the egg survey: its variogram, kriged mean and share of spawning."}
  against_table:
    caption: The egg index from stations and that of the assessment's table (trillion eggs).
  paper: {caption: The egg index from stations (trillion eggs) beside Table S7 of Smith et al. (2022).}
  variant: {caption: Spawning biomass (t) with each egg index.}
  catch: {caption: "Catch and weight at age from samples, with bootstrap errors."}
  tonnes:
    caption: Where the landed tonnes went, and the sum-of-products check.
    columns:
      landed_t: Landed (t)
      at_age_t: In catch at age (t)
      under_age_t: Below the first age (t)
      unsampled_t: Not sampled (t)
      sum_of_products: Sum of products / landings
      unkeyed_share: At lengths with no aged fish
  strata:
    caption: The samples behind the main strata of {year}. The CSV file has all years and names the lenders.
    columns:
      quarter: Quarter
      division: Division
      gear: Gear
      landings_t: Landed (t)
      lengths_step: Lengths from
      lengths_fish: Measured
      ages_step: Key from
      ages_fish: Aged
  length_weight: {caption: Length-weight regressions by year and quarter.}
  biology: {caption: "Maturity, fecundity and share of females at age, with the numbers of fish behind them."}
  l50: {caption: Length at 50% maturity by cohort.}
labels:
  year: Year
  estimate: From stations
  lower: Lower
  upper: Upper
  difference: Difference
  stations: Index from stations
  mistimed: Missed most of the spawning
  table: Assessment's index
  none: none
  log: logarithmic
  linear: linear
  left_out: "{year} (not used)"
  daily_production: Eggs per m² per day
  season: Season and peak
  survey_day: Survey day
  fraction_mature: Share mature
  eggs_per_female: Eggs per female (thousands)
  fraction_female: Share of females
  l50: Length at 50% maturity
  minimum_size: Minimum size
names:
  egg_stations: egg stations
  spawning_curves: spawning curves
  fish_samples: fish samples
  length_samples: length samples
  landings_by_stratum: landings by stratum
  used: used
  no_tows: no densities
  rejected: rejected
  few_stations: too few stations
  no_eggs: no eggs
  no_curve: no spawning curve
  own: its own
  adjacent_quarter: adjacent quarter
  adjacent_division: adjacent division
  similar_gear: similar gear
  year_and_gear: year and gear
  year: whole year
  gillnet: gillnet
  seine: seine
  trap: trap
