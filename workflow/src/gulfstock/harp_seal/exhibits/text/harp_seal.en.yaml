extends: seal
title: Harp seal
tables:
  paper:
    caption: This assessment beside Van de Walle et al. (2025). The tolerance is the published 95% interval.
  paper_parameters:
    caption: Parameters beside Table 7 of Van de Walle et al. (2025). The tolerance is the published 95% interval.
labels:
  total_abundance_in: Total abundance in {year}
  pup_production_in: Pup production in {year}
  below_current: Chance of being below N70, current strategy
  below_revised: Chance of being below N70, revised strategy
  pbr_with: "PBR: {basis}"
names:
  gulf: Gulf
  front: Front
  canadian_arctic: Canadian Arctic
  bycatch: Bycatch
  atlantic_canada: Atlantic Canada
  greenland: Greenland
