extends: censored
title: "{stock}"
figures:
  landings:
    caption: Bornes des prises totales du stock.
    alt: Deux lignes par année, confondues là où les prises sont connues.
    x: Année
    y: Prises (kt)
tables:
  landings:
    caption: Bornes des prises et indice des dernières années.
    columns: {catch_lower: Borne inférieure (t), catch_upper: Borne supérieure (t), egg_index: Indice}
labels: {lower_bound: Borne inférieure, upper_bound: Borne supérieure}
names: {landings: débarquements, paper: mixte}
