extends: seal_harvest
title: Harp seal harvest
headline:
  climate_mean: The {years}-year mean of the climate index is our inference, chosen for its agreement with the paper.
paragraphs:
  unexplained: >-
    Two differences from the paper are unexplained. It states no horizon for the growth objective, whose limit changes
    greatly with that horizon. And declining ice costs less here than there, perhaps because the public ice charts lack
    the weeks after weaning.
  paper: >-
    The revised strategy's limits follow its precautionary level, which is {ours} here and {paper} in the paper.
    Holding that level at the paper's value separates this from all other differences.
tables:
  paper:
    caption: >-
      Harvest limits in seals a year, beside Table 9 of Van de Walle et al. (2025). A dash means that no harvest meets
      the objective. The paper gives no horizon for growth.
labels:
  paper_current: Current strategy, {ice}, {young:.0%} young
  paper_revised: Revised strategy, {ice}, {young:.0%} young
  paper_revised_held: Revised strategy with N70 held at {level}, {ice}, {young:.0%} young
  paper_growth: Growth, {ice}, {young:.0%} young
names:
  canadian_arctic: Canadian Arctic
  bycatch: Bycatch
  atlantic_canada: Atlantic Canada
  greenland: Greenland
  climate_yearly: Yearly climate index
  climate_4_years: Climate over the last 4 years
  climate_centred: Climate over 5 centred years
