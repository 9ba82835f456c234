extends: seal
title: Harp seal
paragraphs:
  climate_mean: >-
    The climate index of each year is its running mean over {years} years. Van de Walle et al. (2025) mention no such
    mean. It is our inference, chosen from about ten forms of the index for its agreement with their Table 7, so that
    agreement is no independent test of it.
  unexplained: >-
    Two differences from the paper are unexplained. R_max is {r_max:.3f} here against {paper_r_max:.2f}, and the paper's
    own parameters give about 0.17 by our definition. The paper's N_max lies below its own mean for 1998, so it cannot
    be the mean of each draw's peak, as ours is.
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
in_sentence: {canadian_arctic: the Canadian Arctic, bycatch: bycatch, atlantic_canada: Atlantic Canada, greenland: Greenland}
