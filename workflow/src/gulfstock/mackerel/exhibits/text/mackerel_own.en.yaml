extends: censored
title: "{stock}"
figures:
  landings:
    caption: The bounds on the stock's total catch.
    alt: Two lines by year, which coincide where the catch is known.
    x: Year
    y: Catch (kt)
tables:
  landings:
    caption: Catch bounds and the index in the last years.
    columns: {catch_lower: Lower bound (t), catch_upper: Upper bound (t), egg_index: Index}
labels: {lower_bound: Lower bound, upper_bound: Upper bound}
names: {landings: landings, paper: mixed}
