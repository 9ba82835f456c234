notices:
  # Fits
  fit_failed: "l'ajustement du {stock} n'a pas convergé : {reason}"
  no_optimum: aucun des {count} départs n'a atteint un optimum ({reason})
  undetermined: la matrice hessienne n'est pas définie positive, car les données ne déterminent pas {name}
  held: "paramètres du {stock} tenus à une limite, sans erreur type : {names}"
  refits: "réajustements du {stock} sans convergence : {kind} {cases:g}"
  posterior: "loi a posteriori du {stock} : {doubt}"
  divergences: la loi a posteriori du {stock} compte {count} transitions divergentes
  few_years: >-
    l'ajustement du {stock} exige au moins {needed} années de données, et la période de {first} à {last} en compte
    {count}
  few_samples: >-
    l'ajustement du {stock} exige au moins {needed} années avec des prises et des échantillons d'âge, et la période de
    {first} à {last} en compte {count}
  few_surveys: >-
    l'ajustement du {stock} exige au moins {needed} années avec un indice, et la période de {first} à {last} en
    compte {count}
  # Advice
  no_f40: aucun F ne ramène la biomasse par recrue à {share:.0%} de sa valeur sans pêche
  no_recruits: "{section}.reference.recruitment_years ne contient aucune année de l'ajustement"
  no_definition: aucune définition de la BSR ne donne de points de référence
  extinct: "{section}.projection.extinct_below dépasse la moitié du PRL, ce qui fausse l'avis"
  # The check
  few_peels: les données ne suffisent plus quand on retire plus de {count} années
  no_samples: aucun échantillon d'âge en {years:spans}
  closed: "la pêche était fermée en {years:spans} : F y est nul et les échantillons d'âge sont omis"
  mortality_table: M provient de inputs.natural_mortality, et non du réglage
  lag: les recrues sont d'âge {age}, mais sont liées à la BSR de l'année précédente
  index_of_biomass: faute de tableau de fécondité, l'indice est supposé suivre la biomasse reproductrice
  spawns_at_mid_year: les reproducteurs sont comptés au milieu de l'année, à moins que fit.spawning_time n'en décide autrement
names:
  fish: poisson
  peel: rétrospective
  self_test: autotest
  definition: définition
