# What both forms of the fish model say in the same words.
labels:
  the_ssb: Spawning biomass
  the_recruitment: Recruitment
  the_fbar: Mean fishing mortality (F)
  the_catch: The estimated total catch
  negative_log_likelihood: Negative log likelihood
  at_age: Age {age}
  more: More than predicted
  fewer: Fewer than predicted
  mortality: Mortality (per year)
brief:
  panels: >-
    (A) Catch and any TAC. (B) Spawning stock biomass (SSB), with any limit reference point (LRP) and upper stock
    reference (USR). (C) Mean fishing mortality (F) of ages {first} to {last} with any reference, and natural mortality
    (M). (D) Recruitment at age {age}. Bands are 95% intervals, cut off where they pass twice the largest estimate.
  panels_alt: Four panels by year, of catch, spawning biomass, mortality and recruitment. Each has a line within a band.
  retrospective: "The retrospective pattern is within the usual range: Mohn's rho for SSB is {rho:.2f}."
  method: "Nielsen and Berg 2014. Fish. Res. 158: 96–101. The source of the state-space model."
