notices:
  # Fits
  fit_failed: "l'ajustement du {stock} n'a pas convergé : {reason}"
  no_optimum: aucun des {count} départs n'a atteint un optimum ({reason})
  undetermined: la matrice hessienne n'est pas définie positive, car les données ne déterminent pas {name}
  steep: la vraisemblance varie encore fortement selon {names}
  no_scale: les données ne déterminent ni la taille du stock ni {names}
  mean_f_chosen: le F moyen est celui des âges {first} à {last}, qui donnent la moitié centrale des prises
  lost_refits: "réajustements omis faute de convergence : {kind} {cases}"
  better_optimum: >-
    un départ perturbé aboutit {gain:.2f} sous la log-vraisemblance négative de l'ajustement ; augmentez model.starts
  first_year_prior: les données de la première année ne distinguent pas tous les âges, d'où un faible a priori
  held: "paramètres du {stock} tenus à une limite ou indéterminés, sans erreur type : {names}"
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
  interim_short: les prises de l'année intérimaire sont impossibles dans {share:.0%} des futurs
  interim_past: l'ajustement estime lui-même F en {years:spans}, où forecast.interim ne sert donc pas
  rule_failed: "{rule} a échoué dans {count} années-tirages sur {total} sous {model}, où le dernier TAC est reconduit"
  # A stock's files
  carried: "{file} se termine en {last}, et ses dernières valeurs sont reprises jusqu'en {until}"
  no_f_before: faute de part de F avant la fraie, la BSR est comptée avant la pêche
  no_m_before: faute de part de M avant la fraie, la BSR est comptée avant les morts naturelles
  no_catch_weight: faute de masses dans les prises, celles du stock en tiennent lieu
  empty_fleet: "{fleet} n'a aucune valeur positive et n'est pas utilisé"
  unread_code: "{file} contient du code R aux lignes {rows:spans}, que SAM exécute et que gulfstock ne lit pas"
  spare_columns: "{file} a plus de colonnes que prévu par son en-tête aux lignes {rows:spans} ; elles ne sont pas lues"
  unread_rows: "{file} a plus de lignes que prévu par son en-tête : {rows:spans} ne sont pas lues"
  unused_files: "fichiers non utilisés : {files}"
  # The check
  few_peels: les données ne suffisent plus quand on retire plus de {count} années
  no_samples: aucun échantillon d'âge en {years:spans}
  closed: "la pêche était fermée en {years:spans} : F y est nul et les échantillons d'âge sont omis"
  mortality_table: M provient de inputs.natural_mortality, et non du réglage
  lag: les recrues sont d'âge {age}, mais sont liées à la BSR de l'année précédente
  index_of_biomass: faute de tableau de fécondité, l'indice est supposé suivre la biomasse du stock reproducteur
  spawns_at_mid_year: les reproducteurs sont comptés au milieu de l'année, à moins que fit.spawning_time n'en décide autrement
names:
  fish: poisson
  peel: rétrospective
  leave_out: relevé omis
  self_test: autotest
  definition: définition
