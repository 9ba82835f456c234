extends: seal
title: Grey seal
sections: {projections: Status and potential biological removal}
headline:
  herd: "{herd}, {year}: {estimate} ({lower} to {upper}), in the {likeliest} with a probability of {chance:chance}."
  herd_without_zone: "{herd}, {year}: {estimate} ({lower} to {upper}). No K or zone, as {reason}."
  herd_withheld: "{herd}: no advice."
  herd_priors: "Raise sampling.draws, or set these under herds.{herd}.priors: {names}."
  pbr: "Potential biological removal, in seals a year: {each}."
  not_dfo: This is the harp seal model, not DFO's grey seal model.
paragraphs:
  method: >-
    Each herd is fitted by itself with the harp seal model of Van de Walle et al. (2025). This is not DFO's grey seal
    model, and its results are not DFO's advice. The sexes share one mortality. Without age samples, mortality at age
    rests on its priors, which by default are the harp seal's posterior.
  samples: The public pregnancy samples are the Gulf's, and serve the Scotian Shelf herd as well.
figures:
  herds:
    caption: >-
      Total abundance of each herd, with the year's pups (mean and 95% interval). Each projected year relives one of the
      last fitted years, with its environment, ice and hazards of removal.
    alt: Abundance by year as a line in a band, continued in grey after the fit, in one panel for each herd.
    x: Year
    y: Total abundance ({unit})
tables:
  herds:
    caption: >-
      Total abundance, carrying capacity and potential biological removal (PBR) of each herd, in seals. A dash is a K
      that the data do not inform, or advice that is withheld.
    columns:
      herd: Herd
      estimate: Abundance
      carrying_capacity: K
      pbr_default_r_max: PBR, default R_max
      pbr_estimated_r_max: PBR, estimated R_max
  dfo:
    caption: >-
      Total abundance beside that of DFO's grey seal model (Hammill et al. 2023), which also had the pup survey of 2021.
      Our priors come from trial fits to these herds, so the agreement is no independent test.
labels:
  pbr_of: "{pbr:.3s} ({herd})"
  projected: Projected
  dfo: DFO's model
  dfo_in: DFO's estimate for {year}
  other_model: Other estimates
  compared: "{herd}, {year}"
  judged: "{herd}, {year} (tolerance {tolerance:.0%})"
  compared_projected: "{herd}, {year} (projected)"
names:
  shelf: Scotian Shelf
  gulf: Gulf
  shelf_pup_production: "Scotian Shelf, pup surveys"
  shelf_removals: "Scotian Shelf, removals"
  shelf_pregnancy: "Scotian Shelf, pregnancy samples"
  shelf_other_estimates: "Scotian Shelf, other estimates"
  gulf_pup_production: "Gulf, pup surveys"
  gulf_removals: "Gulf, removals"
  gulf_pregnancy: "Gulf, pregnancy samples"
  gulf_ice_survival: "Gulf, survival of poor ice"
