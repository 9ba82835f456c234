extends: seal
title: Phoque du Groenland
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
