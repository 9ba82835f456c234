notices:
  # Sampling
  not_converged: not converged
  unmixed: not converged (R-hat {r_hat:.3f}, ESS {ess:.0f})
  divergences: not converged ({count} divergences)
  sampler_failed: "the sampler failed ({error}): check the priors and the tables' units"
  # The Laplace search
  no_mode: the states have no mode at the start
  stalled: the search stalled
  too_many_steps: no optimum was reached in {steps} steps
