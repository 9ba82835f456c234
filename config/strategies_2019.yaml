# The mackerel strategy evaluation of Van Beveren et al. 2020, whole, from its authors' public files.
assessment: strategies_2019
systems: [mackerel]

mackerel:
  stock: gulf
  inputs:
    catch_at_age: retrieve:mackerel/strategies_2019/cn.dat
    weight_at_age: retrieve:mackerel/strategies_2019/sw.dat
    catch_weight_at_age: retrieve:mackerel/strategies_2019/cw.dat
    maturity_at_age: retrieve:mackerel/strategies_2019/mo.dat
    fecundity_at_age: retrieve:mackerel/strategies_2019/fec.dat
    fraction_female: retrieve:mackerel/strategies_2019/propFemale.dat
    egg_index: retrieve:mackerel/strategies_2019/tep.dat
    canadian_catch: retrieve:mackerel/strategies_2019/ct.dat
    us_catch: retrieve:mackerel/strategies_2019/ctUSA.dat
    # The bundled samples are of later years, and play no part.
    fish_samples: null
    length_samples: null
    landings_by_stratum: null
  smoothing: 10000
  smoothed: [maturity]
  smoothed_from: 1975
  bounds: {canada_upper_factor: 1}
  predation: {enabled: false}
  diagnostics:
    {peels: 0, natural_mortality: [], upper_bound_factors: [], self_tests: 0, residuals: false, ssb_definitions: false}
  projection:
    recent_years: 25
    missing_catch: {canada: 5500, canada_floor: 3000}

  strategies:
    draws: 2000
    years: 11
    last_tac: 10000
    models:
      # Spawning after fishing is our inference, chosen because it agrees better: see docs/strategies.md.
      base: &base {recruitment_years: [1969, 2018], spawn_after_fishing: true}
      mean_recruitment: {<<: *base, recruitment: mean}
      slow_recruitment: {<<: *base, recruitment: mean, autocorrelation: 0.9}
      low_m: {<<: *base, refit: {natural_mortality: 0.15}}
      high_m: {<<: *base, m_factor: 1.2}
      us_high: {<<: *base, refit: {us_share: [0.5, 0.75]}, us_share: [0.5, 0.75]}
      us_low: {<<: *base, refit: {us_share: [0, 0.25]}, us_share: [0, 0.2]}
      us_copies: {<<: *base, us_copies: true}
    rules:
      rule_1: {kind: no_fishing}
      rule_2: {kind: constant_catch, tac: 0}
      rule_3: {kind: index_trend, max_decrease: 0.25, max_increase: 0.25}
      rule_4: &target
        kind: index_target
        tac: 0
        target_tac: 25000
        reference_years: [1996, 1997, 1998, 1999, 2000, 2004, 2005, 2006, 2007, 2008]
        target_years: [1979, 1983, 1984, 1987, 1988, 1989, 1990, 1992, 1993, 1994, 1995]
      rule_5: {<<: *target, tac: 8000, below: zero}
      rule_6: {<<: *target, tac: 8000, below: ramp}
      rule_7: {<<: *target, tac: 2000}
      rule_8: {<<: *target, tac: 4000}
      rule_9: {<<: *target, tac: 6000}
      rule_10: {<<: *target, tac: 8000}
      rule_11: {<<: *target, tac: 10000}
