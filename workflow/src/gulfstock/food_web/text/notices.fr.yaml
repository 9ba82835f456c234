notices:
  # Ecopath
  reconstructed: réseau trophique reconstitué
  scaled: "{group} : son régime totalisait {total:.4g} et a été ramené à 1"
  accumulation: >-
    {group} : B, P/B et EE sont tous fournis, ce qui implique une accumulation de biomasse de {flow:.3g} t/km² par an
  high_ee: "{group} : l'EE est de {ee:.4g} et dépasse 1 (causes principales, en part de sa production : {causes})"
  cause: "{name} {share:.0%}"
  low_ee: "{group} : l'EE est de {ee:.4g}, sous 0, car l'immigration ou le déclin dépasse ses pertes"
  no_inflow: "{group} : ce groupe est consommé, mais ne reçoit aucun détritus"
  no_respiration: "{group} : un P/Q de {pq:.2f} est invraisemblable et ne laisse aucune respiration"
  little_respiration: "{group} : un P/Q de {pq:.2f} est invraisemblable et laisse peu de respiration"
  no_fate: >-
    Faute de tableau Detritus fate, les détritus sont répartis entre les compartiments selon ce qui y est consommé, et
    leur EE n'est pas celle d'EwE
  # Ecosim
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
  ensemble: ensemble
  fit: ajustement des vulnérabilités
  # The check
  read_from: le modèle est lu dans {tables}
  borrowed: >-
    la reconstitution emprunte vos régimes des années 1980 : pour simuler le modèle de ces années, donnez la valeur
    null à inputs.groups
  no_area: la biomasse est en t/km², car food_web.area_km2 n'est pas défini
  no_group: "le modèle n'a pas de groupe {group} : définissez food_web.scenarios.removed_group"
  no_year: "{year} est hors de la simulation : définissez food_web.scenarios.removal_year"
  no_percent: food_web.scenarios.removal_percent ne contient aucun retrait
  no_members: food_web.ensemble.members vaut 0
  no_table: il n'y a pas de tableau {table}
  other_model: le tableau {table} du mémoire ne s'applique pas à un autre modèle
  no_series: faute de séries, les vulnérabilités restent telles que définies
  no_observation: les séries n'ont aucune observation de {first} à {last}
  # What a model file holds and Ecosim ignores
  unused: "Ecosim n'utilise pas cet élément du modèle : {feature}"
  stanza: vieillissement entre stades ({names})
  photosynthesis: photosynthèse des consommateurs ({names})
  later: scénarios Ecosim suivants ({names})
  mediation: médiation
  shapes: fonctions de forçage
  eggs: forçage de la production d'œufs
  effort: séries d'effort de pêche
  time_series: séries chronologiques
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
