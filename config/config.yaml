# The offline example: real published tables, and labelled stand-ins where the papers print none.
# But for its small strategy evaluation and the TACs, it is also the defaults. Every key is listed in docs/config.md.
assessment: example
seed: 1
systems: [harp_seal, mackerel, consumption, food_web]

mackerel:
  strategies:
    draws: 500
    years: 6
    last_tac: 8000
    rules:
      no_fishing: {kind: no_fishing}
      tac_4000: {kind: constant_catch, tac: 4000}
      index: {kind: index_trend, max_decrease: 0.25, max_increase: 0.25}
      refit: {kind: assessment, f_multiple: 0.5, draws: 40}

advisory:
  stocks:
    mackerel:
      tac: {2016: 8000, 2017: 10000, 2018: 10000, 2019: 8000, 2020: 8000}  # Canada's, from Smith et al. 2022
