extends: seal_harvest
title: Récolte de phoques du Groenland
headline:
  climate_mean: La moyenne climatique sur {years} ans est notre déduction, choisie pour son accord avec le document.
paragraphs:
  unexplained: >-
    Deux écarts avec le document restent inexpliqués. Il ne donne pas d'horizon pour l'objectif de croissance, dont la
    limite varie beaucoup avec cet horizon. Et le déclin des glaces coûte moins cher ici, peut-être parce que les cartes
    publiques omettent les semaines qui suivent le sevrage.
  paper: >-
    Les limites de la stratégie révisée suivent son point de référence de précaution, qui est de {ours} ici et de {paper} dans le
    document. Fixer ce niveau à la valeur publiée isole cet écart de tous les autres.
tables:
  paper:
    caption: >-
      Limites de récolte en phoques par année, et tableau 9 de Van de Walle et al. (2025). Un tiret signifie qu'aucune
      récolte ne respecte l'objectif. Le document ne donne pas d'horizon pour la croissance.
labels:
  paper_current: Stratégie actuelle, {ice}, {young:.0%} de jeunes
  paper_revised: Stratégie révisée, {ice}, {young:.0%} de jeunes
  paper_revised_held: Stratégie révisée avec N70 fixé à {level}, {ice}, {young:.0%} de jeunes
  paper_growth: Croissance, {ice}, {young:.0%} de jeunes
names:
  canadian_arctic: Arctique canadien
  bycatch: Prises accidentelles
  atlantic_canada: Canada atlantique
  greenland: Groenland
  climate_yearly: Indice climatique annuel
  climate_4_years: Climat des 4 dernières années
  climate_centred: Climat sur 5 années centrées
