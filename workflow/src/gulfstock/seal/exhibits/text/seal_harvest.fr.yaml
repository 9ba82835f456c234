title: Récolte
headline:
  limit: "{strategy} : la limite de récolte annuelle est de {limits}, pour une probabilité de {probability:.0%} {aim}."
  no_limit: "{strategy} : même sans récolte, la probabilité {aim} est inférieure à {probability:.0%}."
  missed: "{strategy} : avec {young:.0%} de jeunes, aucune récolte ne respecte l'objectif, soit une probabilité de {probability:.0%} {aim}."
  capacity_missed: >-
    La limite à {young:.0%} de jeunes serait de {lower} si la capacité de charge était inférieure d'un dixième. Si elle
    était supérieure d'un dixième, l'objectif serait manqué même sans récolte.
  some_limit: "{strategy} : d'autres lectures de la méthode permettent jusqu'à {upper} phoques avec {young:.0%} de jeunes."
  no_range: "Les limites n'ont pas de fourchette : {reason}."
  capacity: >-
    Limite à {young:.0%} de jeunes si la capacité de charge était inférieure d'un dixième : {lower} ; supérieure d'un
    dixième : {higher}.
paragraphs:
  capacity: "{text}"
  method: >-
    Le troupeau est projeté à partir de {year} sous {levels} récoltes déclarées constantes ({source}), de zéro à
    {maximum:,d} phoques par année. Chacune est soumise aux mêmes {simulations:,d} futurs. Un futur prend un tirage a
    posteriori et reprend au hasard des années ajustées, chacune avec ses glaces, son climat et {effects}. Les
    animaux abattus et perdus s'ajoutent à la récolte, et les autres prélèvements {others}. Le
    maintien au-dessus d'un niveau se juge sur l'ensemble des années et des futurs.
  futures: "{futures} L'avis en tête du rapport suppose le scénario « {first} »."
  readings: >-
    La méthode laisse des choix ouverts ; les limites ont donc été recalculées selon {count}
    {count:autre lecture|autres lectures}. Chacune change un seul choix et a son propre K. Leur fourchette n'est pas un
    intervalle de probabilité, et des choix combinés pourraient la dépasser.
  withheld: Les limites de récolte ne sont pas communiquées, car l'ajustement n'a pas convergé.
figures:
  readings:
    caption: >-
      Limite de récolte selon chaque lecture de la méthode ({young:.0%} de jeunes, {ice}). Le tireté marque le cas de
      base, et les traits courts couvrent deux erreurs types de Monte-Carlo de part et d'autre.
    alt: Une barre horizontale par lecture, dans un panneau pour la stratégie révisée et un autre pour la croissance.
    x: Limite de récolte ({unit} par année)
  risk:
    caption: >-
      Probabilité de respecter chaque objectif selon la récolte. Le trait rouge est la probabilité exigée. Le dernier
      panneau donne la probabilité que le troupeau ne puisse pas fournir la récolte au moins une année.
    alt: Probabilité selon la récolte, une courbe par part de jeunes et scénario de glace, un panneau par objectif.
    x: Récolte déclarée ({unit} par année)
    y: Probabilité
  capacity:
    caption: >-
      Limite de récolte pour atteindre le point de référence de précaution de la stratégie révisée, si ce point découlait d'un autre K.
      Les projections sont inchangées. Le trait fin est l'estimation ; une courbe s'arrête là où aucune récolte ne
      respecte l'objectif, et plafonne à la plus grande récolte essayée.
    alt: Limite de récolte selon la capacité de charge, une courbe par part de jeunes et scénario de glace.
    x: Capacité de charge, K ({unit})
    y: Limite de récolte ({harvest_unit} par année)
tables:
  readings:
    caption: >-
      Capacité de charge et limites de récolte selon chaque lecture ({young:.0%} de jeunes, {ice}). Un tiret signifie
      qu'aucune récolte ne respecte l'objectif.
    columns: {reading: Lecture, carrying_capacity: Capacité de charge}
  limits:
    caption: >-
      Récolte déclarée maximale qui respecte chaque objectif, en phoques par année, avec son erreur type de Monte-Carlo.
      « Objectif manqué » signifie qu'aucune récolte ne le respecte, pas même une récolte nulle.
    columns: {objective: Objectif, ice: Futur}
  risk: {caption: "Probabilité de respecter chaque objectif, et abondance à son horizon, pour chaque récolte."}
  capacity: {caption: Limite de récolte de la stratégie révisée selon la capacité de charge.}
labels:
  or: ou de
  first_span: ({lower} à {upper} selon la lecture de la méthode)
  span_missed: (jusqu'à {upper} selon la lecture de la méthode ; selon certaines, aucune récolte ne respecte l'objectif)
  follow_limit: Limite de récolte, {strategy}, {young:.0%} de jeunes
  span: ({lower} à {upper})
  growth_objective: Objectif de croissance
  fitted_effects: ses effets annuels ajustés
  fresh_effects: de nouveaux effets annuels
  other_hazards: gardent leurs risques récents
  other_numbers: gardent leurs nombres moyens récents
  millions: "{count:.3s} {count:million|millions}"
  aim_reach: d'atteindre {level} en {years} {years:an|ans}
  aim_stay: de rester au-dessus de {level} pendant {years} {years:an|ans}
  about_recent: Avec les glaces récentes, chaque année future est tirée séparément.
  about_declining: Avec les glaces en déclin, les anomalies des mêmes années suivent en plus leur tendance linéaire passée.
  about_runs: >-
    Avec les suites d'années, des années consécutives sont tirées ensemble, pour que les mauvaises années puissent se
    suivre comme par le passé.
  in_seals: phoques
  in_thousands: milliers
  in_millions: millions
  revised_strategy: Stratégie révisée
  current_strategy: Stratégie actuelle
  recent_ice: glaces récentes
  declining_ice: glaces en déclin
  runs_ice: suites d'années
  young: "{young:.0%} de jeunes"
  no_harvest: objectif manqué
  at_least: au moins {limit:.3s}
  with_error: "{limit:.3s} ± {error:.2s}"
  limit_with: "{limit:.3s} phoques avec {young:.0%} de jeunes"
  at_least_with: "{limit:.3s} phoques ou plus avec {young:.0%} de jeunes"
  reach: Atteindre le niveau fixé de {level} en {years} {years:an|ans}, avec une probabilité de {probability:.0%}
  reach_n_max: Atteindre {level} (d'après N_max) en {years} {years:an|ans}, avec une probabilité de {probability:.0%}
  reach_carrying_capacity: Atteindre {level} (d'après K) en {years} {years:an|ans}, avec une probabilité de {probability:.0%}
  stay: >-
    Rester au-dessus du niveau fixé de {level} pendant {years} {years:an|ans}, avec une probabilité de {probability:.0%}
  stay_n_max: >-
    Rester au-dessus de {level} (d'après N_max) pendant {years} {years:an|ans}, avec une probabilité de {probability:.0%}
  stay_carrying_capacity: >-
    Rester au-dessus de {level} (d'après K) pendant {years} {years:an|ans}, avec une probabilité de {probability:.0%}
  grow: Croître sur {years} {years:an|ans}, avec une probabilité de {probability:.0%}
  short_reach_n_max: "Stratégie actuelle :\natteindre N70 en {years} {years:an|ans}"
  short_reach_carrying_capacity: "Stratégie révisée :\natteindre N70 en {years} {years:an|ans}"
  short_stay_n_max: "Stratégie actuelle :\nau-dessus de N70 sur {years} {years:an|ans}"
  short_stay_carrying_capacity: "Stratégie révisée :\nau-dessus de N70 sur {years} {years:an|ans}"
  short_grow: "Croissance\nsur {years} {years:an|ans}"
  short_shortfall: "Récolte impossible\nd'ici {years} {years:an|ans}"
names:
  base: Cas de base
  fitted_year_effects: Effets annuels ajustés
  fresh_year_effects: Nouveaux effets annuels
  k_from_all_years: K d'après toutes les années
  k_from_recent_years: K d'après les années récentes
  removals_as_hazards: Autres prélèvements en risques
  removals_as_numbers: Autres prélèvements en nombres
  growth_10_years: Croissance sur 10 ans
  growth_20_years: Croissance sur 20 ans
  growth_30_years: Croissance sur 30 ans
brief:
  future: Dans le scénario « {ice} », la limite de la {strategy} à {young:.0%} de jeunes serait de {limit:.3s} phoques par année.
  future_beyond: >-
    Dans le scénario « {ice} », la limite de la {strategy} à {young:.0%} de jeunes serait d'au moins {limit:.3s}
    phoques par année.
  future_missed: Dans le scénario « {ice} », aucune récolte à {young:.0%} de jeunes ne respecterait l'objectif de la {strategy}.
