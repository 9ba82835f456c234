notices:
  # Ecopath
  reconstructed: réseau trophique reconstitué
  scaled: "{group} : son régime totalisait {total:.4g} et a été ramené à 1"
  accumulation: >-
    {group} : B, P/B et EE sont tous fournis, ce qui implique une accumulation de biomasse de {flow:.3g} {unit} par an
  high_ee: "{group} : l'EE est de {ee:.4g} et dépasse 1 (causes principales, en part de sa production : {causes})"
  cause: "{name} {share:.0%}"
  low_ee: "{group} : l'EE est de {ee:.4g}, sous 0, car l'immigration ou le déclin dépasse ses pertes"
  no_inflow: "{group} : ce groupe est consommé, mais ne reçoit aucun détritus"
  no_respiration: "{group} : un P/Q de {pq:.2f} est invraisemblable et ne laisse aucune respiration"
  little_respiration: "{group} : un P/Q de {pq:.2f} est invraisemblable et laisse peu de respiration"
  no_fate: >-
    Faute de tableau Detritus fate, les détritus sont répartis entre les compartiments selon ce qui y est consommé, et
    leur EE n'est pas celle d'EwE
  taken_as_pool: >-
    {group} : ce groupe a une EE mais pas de P/B, et est traité comme un compartiment de détritus. Si c'est un
    producteur, exportez aussi le tableau Detritus fate
  time_unit: les taux du modèle sont exprimés par {unit}, et sont traités comme annuels
  # Ecosim
  accumulating: "une simulation sans forçage ne restera pas stable, car le modèle accumule de la biomasse : {rates}"
  accumulation_rate: "{group} au taux de {rate:+.3g} par an"
  drift: "sans aucun forçage, le modèle ne reste pas stable : en {years} ans, {changes}. {cause}"
  drift_diverges: "sans aucun forçage, le modèle diverge. {cause}"
  change: "{group} {change:+.1%}"
  more_groups: "{count} de plus"
  by_accumulation: "La cause en est son accumulation de biomasse : {rates}"
  by_high_ee: "Son équilibre est instable, et l'EE dépasse 1 pour {groups}"
  by_instability: "Son équilibre est instable : essayez des vulnérabilités plus basses"
  capped: "{group} : le retrait dépasse le stock et est plafonné à partir de {year}"
  in_scenario: "{warning}, dans le scénario {scenario}"
  lost_members: "{count} modèles de l'ensemble n'ont pu être simulés et sont exclus"
  no_member: "Ecosim n'a pu suivre aucun modèle de l'ensemble : réduisez food_web.ensemble.cv"
  diverged: >-
    Ecosim n'a pu suivre ce réseau : une biomasse croît sans limite ou oscille trop vite. Cherchez des groupes dont
    l'EE dépasse 1 ou dont l'accumulation est forte, et de très hautes vulnérabilités
  # Stages
  removals: scénarios de retrait
  tonnages: retraits en tonnages
  diets: scénarios de régime
  readings: autres lectures du mémoire
  ensemble: ensemble
  fit: ajustement des vulnérabilités
  # The check
  read_from: le modèle est lu dans {tables}
  borrowed: >-
    la reconstitution emprunte vos régimes des années 1980 : pour simuler le modèle de ces années, donnez la valeur
    null à inputs.groups
  no_area: la biomasse est en t/km², car food_web.area_km2 n'est pas défini
  own_unit: la biomasse est dans l'unité du modèle, {unit}, qu'aucune superficie ne convertit en tonnes
  follows_herd: "là où le groupe {group} est forcé, il suit le troupeau ajusté {herd}, puis reste constant après {year}"
  idle_herd: "le troupeau ajusté {herd} est sans effet, car il n'y a ni ajustement ni scénario de régime alimentaire"
  dated: >-
    la simulation va de {first} à {last}, pour suivre les séries du modèle : définissez
    food_web.scenarios.first_year pour en changer
  unread_series: "les séries du modèle sont illisibles : {fault}"
  no_group: "le modèle n'a pas de groupe {group} : définissez food_web.scenarios.removed_group"
  no_year: "{year} est hors de la simulation : définissez food_web.scenarios.removal_year"
  no_percent: food_web.scenarios.removal_percent ne contient aucun retrait
  no_members: food_web.ensemble.members vaut 0
  no_table: il n'y a pas de tableau {table}
  other_model: le tableau {table} du mémoire ne s'applique pas à un autre modèle
  other_removals: le groupe retiré, ou l'année, n'est pas celui du mémoire
  no_series: faute de séries, les vulnérabilités restent telles que définies
  no_observation: les séries n'ont aucune observation de {first} à {last}
  # What a model file holds and Ecosim ignores
  unused: "Ecosim n'utilise pas cet élément du modèle : {feature}"
  stanza: vieillissement entre stades ({names})
  photosynthesis: photosynthèse des consommateurs ({names})
  later: scénarios Ecosim suivants ({names})
  mediation: médiation
  shapes: fonctions de forçage que food_web.series.primary_production n'applique à aucun producteur ({names})
  other_forcing: forçage d'autre chose que la production primaire ({names})
  stage_accumulation: accumulation de biomasse des stades ({names})
  later_series: jeux de séries chronologiques suivants ({names})
  replaced_series: séries chronologiques, car inputs.series les remplace
  all_series: séries chronologiques, effort et fonctions de forçage, car food_web.series.from_model vaut false
  other_type: séries de type {type} ({names})
  empty: séries sans valeur ({names})
  weightless: séries de poids nul ({names})
  no_target: séries sans groupe ni flottille ({names})
  unfished: séries de prises de groupes non pêchés ({names})
  overridden: séries de pêche supplantées par des prises forcées ({names})
  months: variations d'un mois à l'autre, remplacées par la moyenne annuelle ({names})
  header_rows: lignes précédant les années d'un fichier de séries ({names})
  tables: autres tableaux ({names})
  eggs: forçage de la production d'œufs
  arenas: arènes d'alimentation partagées
  feeding_time: ajustement du temps d'alimentation
  risk: effet des prédateurs sur le temps d'alimentation
  switching: changement de proie
  handling: temps de manipulation
  catchability: capturabilité dépendante de la densité
  most_pb: P/B relatif maximal différent de 2
  ecospace: Ecospace
  ecotracer: Ecotracer
  no_removed_group: "aucun groupe n'est à prélever : définissez food_web.scenarios.removed_group"
  own_model: inputs désigne un modèle ou un tableau des régimes
  bundled_model: inputs ne désigne ni modèle ni tableau des régimes
