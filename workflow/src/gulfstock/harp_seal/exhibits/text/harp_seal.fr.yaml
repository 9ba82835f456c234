extends: seal
title: Phoque du Groenland
paragraphs:
  climate_mean: >-
    L'indice climatique de chaque année est sa moyenne mobile sur {years} ans. Van de Walle et al. (2025) ne mentionnent
    pas une telle moyenne. C'est notre déduction, choisie parmi une dizaine de formes de l'indice pour son accord avec
    leur tableau 7 ; cet accord n'en est donc pas une validation indépendante.
  unexplained: >-
    Deux écarts avec le document restent inexpliqués. R_max vaut ici {r_max:.3f} contre {paper_r_max:.2f}, et les
    paramètres publiés donnent environ 0,17 selon notre définition. Le N_max publié est inférieur à la moyenne publiée
    pour 1998 ; il ne peut donc pas être, comme le nôtre, la moyenne du sommet de chaque tirage.
tables:
  paper:
    caption: Cette évaluation et celle de Van de Walle et al. (2025). La tolérance est l'intervalle à 95 % publié.
  paper_parameters:
    caption: Paramètres et tableau 7 de Van de Walle et al. (2025). La tolérance est l'intervalle à 95 % publié.
labels:
  total_abundance_in: Abondance totale en {year}
  pup_production_in: Production de petits en {year}
  below_current: Probabilité d'être sous N70, stratégie actuelle
  below_revised: Probabilité d'être sous N70, stratégie révisée
  pbr_with: "PBP : {basis}"
names:
  gulf: Golfe
  front: Front
  canadian_arctic: Arctique canadien
  bycatch: Prises accidentelles
  atlantic_canada: Canada atlantique
  greenland: Groenland
in_sentence: {canadian_arctic: Arctique canadien, bycatch: prises accessoires, atlantic_canada: Canada atlantique, greenland: Groenland}
