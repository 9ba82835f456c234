title: Variants and hindcasts
paragraphs:
  failed: "A refit failed, and is left out: {reason}."
figures:
  variants:
    caption: Total abundance under each variant of the model, over the base case and its 95% interval.
    alt: One line of abundance by year for each variant, over a shaded band.
    x: Year
    y: Total abundance (millions)
  hindcasts:
    caption: >-
      Total abundance refitted without the latest data, over the base case and its 95% interval. A point marks
      the first year left out.
    alt: One line of abundance by year for each hindcast, over a shaded band.
    x: Year
    y: Total abundance (millions)
tables:
  variants: {caption: "Final abundance under each variant, with its 95% interval."}
  hindcasts: {caption: "Final abundance in each hindcast, with its 95% interval."}
  scores:
    caption: >-
      The data left out, and their prediction. The 95% interval
      holds {inside} of {count}. A higher log score is a better prediction.
labels:
  without_surveys: No pup survey from {year}
  without_years: No survey or sample from {year}
  base: Base case
  refit: Refit
  kind: Data
  year: Year
  total_abundance: Total abundance
  lower: Lower
  upper: Upper
  change: Change from the base case
  max_r_hat: Largest R-hat
  min_ess_bulk: Smallest ESS
  observed: Observed
  predicted: Predicted
  log_score: Log score
names:
  pup_variance_3: Pup survey variance tripled
  pup_production: Pups surveyed
  pregnancy: Share pregnant
  age_composition: Mean age (years)
