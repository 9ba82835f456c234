extends: seal
title: Phoque gris
sections: {projections: État et prélèvement biologique potentiel}
headline:
  herd: "{herd}, {year} : {estimate} ({lower} à {upper}), dans la {likeliest} avec une probabilité de {chance:chance}."
  herd_without_zone: "{herd}, {year} : {estimate} ({lower} à {upper}). Ni K ni zone, car {reason}."
  herd_withheld: "{herd} : aucun avis."
  herd_priors: "Augmentez sampling.draws, ou fixez ces lois sous herds.{herd}.priors : {names}."
  pbr: "Prélèvement biologique potentiel, en phoques par année : {each}."
  not_dfo: Ce modèle est celui du phoque du Groenland, non celui du MPO pour le phoque gris.
paragraphs:
  method: >-
    Chaque troupeau est ajusté séparément avec le modèle du phoque du Groenland de Van de Walle et al. (2025). Ce n'est
    pas le modèle du MPO pour le phoque gris, et ses résultats ne sont pas l'avis du MPO. Les deux sexes ont la même
    mortalité. Faute d'échantillons d'âge, la mortalité selon l'âge repose sur ses lois a priori, qui sont par défaut les
    lois a posteriori du phoque du Groenland.
  samples: Les échantillons publics de gestation sont ceux du golfe, et servent aussi au troupeau du plateau néo-écossais.
figures:
  herds:
    caption: >-
      Abondance totale de chaque troupeau, petits de l'année compris (moyenne et intervalle à 95 %). Chaque année projetée
      reprend l'une des dernières années ajustées, avec son environnement, ses glaces et ses risques de prélèvement.
    alt: Abondance annuelle, en courbe dans une bande prolongée en gris après l'ajustement, un panneau par troupeau.
    x: Année
    y: Abondance totale ({unit})
tables:
  herds:
    caption: >-
      Abondance totale, capacité de charge et prélèvement biologique potentiel (PBP) de chaque troupeau, en nombre de
      phoques. Un tiret indique un K sur lequel les données ne renseignent pas, ou un avis non communiqué.
    columns:
      herd: Troupeau
      estimate: Abondance
      carrying_capacity: K
      pbr_default_r_max: PBP, R_max par défaut
      pbr_estimated_r_max: PBP, R_max estimé
  dfo:
    caption: >-
      Abondance totale comparée à celle du modèle du MPO pour le phoque gris (Hammill et al. 2023), qui disposait aussi du
      relevé des petits de 2021. Nos lois a priori viennent d'ajustements d'essai à ces troupeaux ; la concordance n'est
      donc pas une vérification indépendante.
labels:
  pbr_of: "{pbr:.3s} ({herd})"
  projected: Projection
  dfo: Modèle du MPO
  dfo_in: Estimation du MPO pour {year}
  other_model: Autres estimations
  compared: "{herd}, {year}"
  judged: "{herd}, {year} (tolérance de {tolerance:.0%})"
  compared_projected: "{herd}, {year} (projection)"
names:
  shelf: Plateau néo-écossais
  gulf: Golfe
  shelf_pup_production: "Plateau néo-écossais, relevés de petits"
  shelf_removals: "Plateau néo-écossais, prélèvements"
  shelf_pregnancy: "Plateau néo-écossais, échantillons de gestation"
  shelf_other_estimates: "Plateau néo-écossais, autres estimations"
  gulf_pup_production: "Golfe, relevés de petits"
  gulf_removals: "Golfe, prélèvements"
  gulf_pregnancy: "Golfe, échantillons de gestation"
  gulf_ice_survival: "Golfe, survie aux mauvaises glaces"
