stamps:
  more: et {count} {count:autre|autres}
  stand_ins: "Repose sur des données de substitution : {items}"
  warnings: "Avertissement : {items}"
labels:
  year: Année
  age: Âge
  group: Groupe
  source: Source
  scenario: Scénario
  parameter: Paramètre
  quantity: Grandeur
  unit: Unité
  estimate: Estimation
  lower: Borne inf. (95 %)
  upper: Borne sup. (95 %)
  observed: Observé
  fitted: Ajusté
  total: Total
  probability: Probabilité
  critical: Zone critique
  cautious: Zone de prudence
  healthy: Zone saine
  limit_name: PRL
  upper_name: PRS
  name_in_sentence: "{name}"
  tonnes_of: "{value:.3s}\_t"
  ours: Cette évaluation
  paper: Publié
  difference: Écart
  agrees: Dans la tolérance
  with_interval: "{estimate} ({lower} à {upper})"
  percentage_points: "{difference}\_points"
  "yes": oui
  "no": non
headline:
  no_advice: Cette évaluation ne donne aucun avis.
brief:
  change: "{what} était de {now} en {last}, contre {then} en {first}."
  extremes: "{what} a atteint son maximum en {high} ({most}) et son minimum en {low} ({least})."
  zones: >-
    Les probabilités de la zone critique, de la zone de prudence et de la zone saine sont de {critical:chance},
    {cautious:chance} et {healthy:chance}.
