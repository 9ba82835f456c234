title: Food web
sections: {data: Model, fit: Mass balance and dynamics, projections: Scenarios}
headline:
  predation: Predators take {all:.0%} of the production of {group}. The largest share, {share:.0%}, is that of {predator}.
  removal: >-
    In the model, removing {share:.0%} of {removed} a year changes the biomass of {group} by {estimate:+.0%} by {last}.
  removal_interval: >-
    In the model, removing {share:.0%} of {removed} a year changes the biomass of {group} by {estimate:+.0%} ({lower:+.0%} to
    {upper:+.0%}) by {last}. The probability of a gain is {p_gain:chance}.
  removal_readings: >-
    Removing {share:.0%} of {removed} a year changes the biomass of {group} by {least:+.0%} to {most:+.0%} by {last}, depending on
    how the thesis is read: {probable:+.0%} as we infer that it was run.
  stanzas: >-
    Stanzas do not age here: each stage runs as a group of its own, and the young never become adults. Runs and fits
    will differ from those of EwE or Rpath.
  drift: "Part of every change in the scenarios is drift: {found}."
  pq: Production is implausibly high for what is eaten (P/Q) in {groups}.
  unused: "The model's files hold {count} {count:thing|things} that this Ecosim does not use. The notes name each."
  bound: >-
    Of {freed} fitted {freed:vulnerability|vulnerabilities}, {count} {count:is|are} at a bound, so the series
    favour a direction but do not determine a value.
  reconstruction: >-
    The food web is a reconstruction: most diets are borrowed from a model of the 1980s. It shows what the
    equations imply, and is not a basis for a decision on removals.
  try_next: Try more fit.starts, or a lower fit.max_parameters.
paragraphs:
  flat: "Nothing drives the model, so every biomass stays where it began from {first} to {last}."
  model: The Ecopath model has {groups} groups and {links} feeding links, and is taken to describe {year}.
  reconstruction: >-
    The thesis prints biomass, P/B, Q/B and the two grey seal diets, but no other diets or catches. Other
    diets, unassimilated shares and the biomasses printed as 0.00 come from the model of the 1980s.
  drivers: "Every run is driven by {drivers}. Fishing and production hold their last values after their series end."
  pedigree: Its pedigree index is {index:.3f}.
  rebalanced: >-
    As given, {count} {count:group was|groups were} used beyond production. The smallest weighted change to
    the diets that balances the model alters {changes} shares. No biomass or rate is changed.
  fit: >-
    Vulnerabilities were fitted to {observations} observations in {series} series. Freeing {freed} of them
    takes the sum of squares from {before} to {after}. Over {starts} {starts:start|starts}, AICc ended between
    {best:.1f} and {worst:.1f}. The scenarios use the best start and replay the same history.
  ensemble: >-
    Intervals come from {members} balanced models, drawn around the inputs. Where the model has no pedigree,
    the spread of each input is an assumption. The intervals do not cover doubt about the equations or about
    who eats whom.
  readings: >-
    Taken as written, the thesis's removals cut male seals more than it reports. Its Table 4 lists the biomass
    removed each year, and it says that removals were applied as fishing mortality is. We infer that those numbers
    acted as fishing rates, and add the vulnerabilities that can be read for the seals in its Table 5. This is an
    inference, chosen because it comes near the thesis's result, so their agreement does not confirm the model.
  pq: "P/Q is usually 0.1 to 0.3. {found}."
  diets: The diets as given sum to {sums}. Each is scaled to 1, and the model is solved again for it.
figures:
  web:
    caption: >-
      The food web by trophic level. Circles grow with the logarithm of biomass, and lines with the share of
      the diet (shares under 2% are not drawn). {note}
    alt: A network of circles joined by lines, with producers at the bottom and top predators at the top.
    y: Trophic level
  mortality:
    caption: "{group}: mortality by cause in the balanced model."
    alt: Horizontal bars, one for each main predator, each fleet and other mortality.
    x: Mortality (per year)
  impacts:
    caption: >-
      Mixed trophic impacts among {count} groups and fleets: the direct and indirect effect of a small
      increase in the row on the column.
    alt: A square grid, blue where the impact is positive and red where it is negative.
    x: Impacted
    y: Impacting
  prebalance:
    caption: >-
      Diagnostics before any rebalancing. Biomass spans {span:.1f} orders of magnitude (5 to 7 is usual), and
      its base-10 logarithm changes by {slope:+.2f} for each trophic level. Rates should fall with level too.
    alt: Four scatter plots against trophic level, with groups whose EE is above 1 as triangles.
    x: Trophic level
  fit:
    caption: Observations and Ecosim's values, before and after fitting the vulnerabilities.
    alt: A panel for each series, with points, a dashed line and a solid line.
    x: Year
    y: Relative to the mean observation
  baseline:
    caption: Biomass from {first} to {last} with no removal.
    alt: A panel for each of the groups most moved, with one line by year.
    x: Year
    y: Biomass relative to {first}
  removals:
    caption: "{group}: yearly removals as a rate, and the groups that they move most."
    alt: A panel for each group, with a line by year for each rate of removal.
    x: Year
    y: Biomass relative to {first}
  tonnages:
    caption: >-
      {group}: removals as fixed tonnages. They assume a growing herd, and are capped when this one cannot
      yield them.
    alt: Two panels, with a line by year for each table of tonnages.
    x: Year
    y: Biomass relative to {first}
  diets:
    caption: "{group}: other diets, with no removal and the herd forced along its path, which is by default that of the tonnages."
    alt: A panel for each group, with a line by year for each diet.
    x: Year
    y: Biomass relative to {first}
  effects:
    caption: >-
      {group}: the effect of removals on the other groups in {last}. Points are the model itself, and bars
      hold 95% of the ensemble, if there is one.
    alt: A row for each group, with a point and a bar for each rate of removal.
    x: Change in biomass against no removal
tables:
  groups: {caption: The balanced model.}
  diet_changes:
    caption: Every change that rebalancing made to the diets.
    columns: {diet_before: Share before, diet: Share after}
  mortality: {caption: Mortality of each group by cause (per year).}
  impacts: {caption: Mixed trophic impacts.}
  prebalance: {caption: Diagnostics before any rebalancing.}
  fit: {caption: Observed and fitted series.}
  steps:
    caption: The steps of the best search. Vulnerabilities are those of the step of lowest AICc.
    columns: {step: Step, vulnerability: Vulnerability, sum_of_squares: Sum of squares, aicc: AICc}
  sensitivity: {caption: The fall in the sum of squares from each vulnerability alone.}
  baseline: {caption: "Biomass ({unit}) and catch ({unit} a year) with no removal."}
  removals: {caption: "Biomass ({unit}) and catch ({unit} a year) under each rate of removal."}
  tonnages: {caption: "Biomass ({unit}) and catch ({unit} a year) under each table of tonnages."}
  diets: {caption: "Biomass ({unit}) and catch ({unit} a year) under each diet."}
  baseline_change: {caption: "Change in biomass from {first} to {last}, where above {least:.0%}."}
  removals_change: {caption: "Change in biomass from {first} to {last}, where above {least:.0%}, by rate of removal."}
  tonnages_change: {caption: "Change in biomass from {first} to {last}, where above {least:.0%}, by table of tonnages."}
  diets_change: {caption: "Change in biomass from {first} to {last}, where above {least:.0%}, by diet."}
  effects:
    caption: "{focal}: biomass in {last} against no removal. The file has every group."
    columns: {median: Ensemble median, p_gain: Probability of a gain}
  readings:
    caption: Biomass in {last} against no removal, under each reading of the thesis. The file has every group.
    columns:
      removal: Stated removal
      literal: As written
      table_as_rates: Its Table 4 as rates
      probable: And its Table 5 (inferred)
      thesis: Thesis
  responses:
    caption: >-
      The responses that the thesis reports, and the range of ours over the removals: as written, and then as
      inferred.
    columns:
      thesis: Thesis
      least: Least
      most: Most
      verdict: As written
      probable_least: Least
      probable_most: Most
      probable_verdict: As inferred
  thesis:
    caption: >-
      The reconstruction beside the thesis. Mortality from male grey seals is left out, since their biomass was
      chosen to give the thesis's value.
labels:
  name_in_sentence: the group “{name}”
  consumer: Consumer
  producer: Producer
  detritus: Detritus
  numbered: Numbers are those of the table of groups.
  number: No.
  predator: Predator
  prey: Prey
  trophic_level: Trophic level
  biomass: "Biomass ({unit})"
  pb: P/B (per year)
  qb: Q/B (per year)
  ee: EE
  pq: P/Q
  keystoneness: Keystoneness
  impact: Mixed trophic impact
  ee_within: EE of 1 or less
  ee_above: EE above 1
  unfitted: Before fitting
  catch_of: "{group}\n(catch)"
  mortality_of: "{group}\n(total mortality)"
  driven_fishing_rate: "fishing rates or effort for {count} {count:group|groups}"
  driven_forced_catch: "forced catch for {count} {count:group|groups}"
  driven_forced_biomass: "forced biomass for {count} {count:group|groups}"
  driven_primary_production: "primary production for {count} {count:group|groups}"
  biomass_of: "{group}\n(biomass)"
  lower_bound: 1 (lower bound)
  upper_bound: unlimited (upper bound)
  no_removal: No removal
  removal_scenario: "{share:.0%} a year"
  tonnage_scenario: "Tonnage for {share:.0%}"
  diet_scenario: "Diet: {diet}"
  cod_predation: Large cod mortality from predators other than male grey seals (per year)
names:
  predation: Predation
  fishing: Fishing
  other: Other mortality
  base: base
  high_cod: high cod
  low_cod: low cod
  gains: gains
  loses: loses
  steady: moves under 5%
  agrees: agrees
  disagrees: does not agree
  Cetacea: Cetaceans
  Green. halibut: Greenland halibut
  Small Amer. plaice: Small American plaice
  Large Amer. plaice: Large American plaice
  Pisci. small pelagics: Piscivorous small pelagics
  Plank. small pelagics: Planktivorous small pelagics
  Other ben. inver.: Other benthic invertebrates
in_sentence:
  Cetacea: cetaceans
  Harp seals: harp seals
  Hooded seals: hooded seals
  Grey seals: grey seals
  Grey seal males: male grey seals
  Grey seal females: female grey seals
  Harbour seals: harbour seals
  Seabirds: seabirds
  Large cod: large cod
  Small cod: small cod
  Green. halibut: Greenland halibut
  Small Amer. plaice: small American plaice
  Large Amer. plaice: large American plaice
  Flounders: flounders
  Skates: skates
  Redfish: redfish
  Large demersals: large demersal fish
  Small demersals: small demersal fish
  Capelin: capelin
  Large pelagics: large pelagic fish
  Pisci. small pelagics: piscivorous small pelagic fish
  Plank. small pelagics: planktivorous small pelagic fish
  Shrimp: shrimp
  Large crustacea: large crustaceans
  Echinoderms: echinoderms
  Molluscs: molluscs
  Polychaetes: polychaetes
  Other ben. inver.: other benthic invertebrates
  Large zooplankton: large zooplankton
  Small zooplankton: small zooplankton
  Phytoplankton: phytoplankton
  Detritus: detritus
