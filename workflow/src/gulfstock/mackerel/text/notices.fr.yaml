notices:
  # Stages
  projections: projections
  strategies: évaluation des stratégies
  peels: ajustements rétrospectifs
  predation: variante avec prédation
  # The check
  no_landings: >-
    les prises hors TAC exigent les débarquements de {year} : ajoutez-les, ou mettez mackerel.projection.missing_catch
    à null
  no_consumption: la consommation ne fait pas partie des systèmes
  little_consumption: >-
    la consommation totale couvre {covered} des {years} années de l'ajustement, ce qui est trop peu
    (mackerel.predation.min_coverage)
  unreported_ends: >-
    les prises non déclarées sont fixées jusqu'en {year}, puis restent à {tonnes:,.0f} t jusqu'en {last} : revoyez
    mackerel.bounds.unreported et projection.missing_catch
names:
  mackerel: maquereau
