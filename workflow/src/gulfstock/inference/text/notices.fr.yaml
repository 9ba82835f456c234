notices:
  # Sampling
  not_converged: convergence non atteinte
  unmixed: non convergé (R-chapeau {r_hat:.3f}, taille effective {ess:.0f})
  divergences: non convergé ({count} divergences)
  sampler_failed: "l'échantillonneur a échoué ({error}) : vérifiez les lois a priori et les unités des tableaux"
  # The Laplace search
  no_mode: les états n'ont pas de mode au départ
  stalled: la recherche s'est enlisée
  too_many_steps: aucun optimum n'a été atteint en {steps} pas
