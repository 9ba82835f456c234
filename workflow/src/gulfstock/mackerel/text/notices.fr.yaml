notices:
  # Stages
  projections: projections
  peels: ajustements rétrospectifs
  predation: variante avec prédation
  # The check
  no_landings: >-
    les prises hors TAC exigent les débarquements de {year} : ajoutez-les, ou mettez mackerel.projection.missing_catch
    à null
  allowances: les bornes des prises ajoutent aux débarquements les majorations de mackerel.bounds
  outside: >-
    les projections ajoutent des prises canadiennes et américaines de maquereau hors TAC : pour un autre stock, réglez
    mackerel.projection.missing_catch
  no_consumption: la consommation ne fait pas partie des systèmes
  little_consumption: >-
    la consommation totale couvre {covered} des {years} années de l'ajustement, ce qui est trop peu
    (mackerel.predation.min_coverage)
names:
  mackerel: maquereau
