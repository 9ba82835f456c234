title: Troupeau de phoques
headline:
  status: >-
    En {year}, l'abondance était de {estimate} ({lower} à {upper}), {trend}, avec une probabilité de {below:chance} d'être sous
    le point de référence de précaution de la stratégie révisée, soit {level}.
  no_zone: >-
    En {year}, l'abondance était de {estimate} ({lower} à {upper}), {trend}. Les données ne renseignent pas sur K, car
    {reason} ; aucune zone n'est donc donnée.
  set_priors: "Les lois a priori à fixer d'abord, sous priors, sont {names}."
  try_next: >-
    Si le R-chapeau est élevé ou la taille effective faible, augmentez sampling.draws ou chains. En cas de divergences,
    augmentez sampling.target_accept. Sinon, vérifiez les lois a priori et les unités des tableaux.
paragraphs:
  status: >-
    La probabilité que le troupeau soit sous son point de référence de précaution en {year} est de {revised:chance} selon la stratégie
    révisée et de {current:chance} selon la stratégie actuelle.
  no_capacity: >-
    Les données ne montrent pas à quel niveau ce troupeau plafonne, car {reason}. Sa capacité de charge K serait une
    extrapolation fondée sur les lois a priori ; ni K ni les zones ne sont donc donnés. Le prélèvement biologique
    potentiel n'en dépend pas.
  pbr: >-
    Le prélèvement biologique potentiel, toutes sources confondues et animaux abattus et perdus compris, est de {default}
    phoques par année avec le R_max par défaut, et de {estimated} avec le R_max estimé.
  data: >-
    L'ajustement couvre les années {first} à {last}. Il repose sur {surveys} {surveys:relevé|relevés} de petits,
    {females:,d} femelles examinées pour la gestation, {aged:,d} phoques d'âge connu et les prélèvements déclarés ({sources}).
  no_ice: Aucune carte des glaces n'a été fournie ; les glaces sont donc présumées normales chaque année.
  years_without_ice: "{area} : il n'y a pas de carte des glaces pour {years}. L'anomalie y est fixée à 0."
  climate_mean: L'indice climatique de chaque année est sa moyenne mobile sur {years} ans.
  no_climate: >-
    Aucun indice climatique n'est utilisé ; les effets aléatoires annuels portent donc tout l'environnement, sauf les glaces.
  model: >-
    Le modèle de population intégré compte {ages} classes d'âge. La mortalité naturelle, le mauvais état des glaces et
    les prélèvements sont des risques concurrents, et la survie et la fécondité diminuent avec la densité. Les
    estimations sont des moyennes a posteriori, avec leur intervalle de crédibilité à 95 %. Le plus grand R-chapeau est
    de {r_hat:.3f} et la plus petite taille d'échantillon efficace, de {ess:,.0f}.
figures:
  ice:
    caption: >-
      Anomalies de la couverture de glace par rapport à {reference_from}–{reference_to}, et leur tendance linéaire depuis
      {trend_from}. Une valeur négative indique moins de glace que la normale.
    alt: Barres annuelles de part et d'autre de zéro et droite de tendance, un panneau par zone de glace.
    x: Année
    y: Anomalie (écarts types)
  abundance:
    caption: Abondance totale, petits de l'année compris, et zones de chaque stratégie.
    alt: Abondance annuelle, en courbe dans une bande, sur trois zones colorées, un panneau par stratégie.
    x: Année
    y: Abondance ({unit})
  change:
    caption: >-
      Variation de l'abondance totale par rapport à l'année précédente. De {first} à {last}, elle a été en moyenne de
      {rate:+.1%} par année ({lower:+.1%} à {upper:+.1%}).
    alt: Taux de variation annuel, en courbe dans une bande autour de zéro, et sa moyenne récente.
    x: Année
    y: Variation annuelle
  pups:
    caption: Production de petits (vivants au moment d'un relevé), et relevés avec leur intervalle à 95 %.
    alt: Production annuelle de petits, en courbe dans une bande, et relevés en points avec barres d'erreur.
    x: Année
    y: Petits ({unit})
  pregnancy:
    caption: Taux de gestation selon l'âge, et échantillons avec leur intervalle à 95 %.
    alt: Taux de gestation ajustés par année et taux échantillonnés en points, un panneau par âge.
    x: Année
    y: Femelles gestantes
  ages:
    caption: >-
      À gauche, part des phoques de {youngest} à {oldest} ans parmi ceux de {youngest} ans et plus, et échantillons avec
      leur intervalle à 95 %. À droite, effectifs selon l'âge en {year} ; le dernier âge regroupe les phoques plus vieux.
    alt: Part annuelle des jeunes adultes et échantillons, puis effectifs à chaque âge la dernière année.
  numbers:
    caption: >-
      Effectifs selon l'âge en {year} ; le dernier âge regroupe les phoques plus vieux. Aucun échantillon d'âge ne permet
      de les vérifier.
    alt: Effectifs à chaque âge la dernière année, en points avec barres d'erreur.
    x: Âge
    y: Phoques ({unit})
  ice_survival:
    caption: Part des petits de chaque année qui survit au mauvais état des glaces. Elle est fournie au modèle, et non estimée.
    alt: Une barre par année, courte quand les glaces ont été mauvaises.
    x: Année
    y: Petits survivants
  removals:
    caption: Prélèvements déclarés (points) et ajustés (courbes), sans les animaux abattus et perdus.
    alt: Prélèvements annuels de jeunes et de phoques plus âgés, un panneau par source.
    x: Année
    y: Prélèvements déclarés ({unit})
  deaths:
    caption: Mortalité annuelle par cause (moyennes a posteriori), animaux abattus et perdus compris.
    alt: Aires empilées de la mortalité par cause et par année, pour les jeunes de l'année et les phoques plus âgés.
    x: Année
    y: Proportion morte dans l'année
  ice_effect:
    caption: >-
      Probabilité qu'un petit survive à l'état des glaces, en l'absence de tout autre risque. Les traits marquent les
      anomalies des années ajustées.
    alt: Survie selon l'anomalie de la glace, en courbe dans une bande pour chaque zone de glace.
    x: Anomalie de la glace (écarts types)
    y: Survie
  climate_effect:
    caption: Effet de l'indice climatique à la densité de {year}, sans mauvais état des glaces ni prélèvements.
    alt: Taux de gestation et survie de première année selon l'indice climatique, en courbes dans une bande.
    x: Indice climatique
    y: Probabilité
  total:
    caption: Abondance totale, petits de l'année compris. Aucune zone n'est donnée.
    alt: Une courbe et sa bande, par année.
    x: Année
    y: Abondance totale ({unit})
tables:
  pup_surveys:
    caption: Relevés de petits de tout le troupeau.
    columns: {pups: Petits, pups_se: Erreur type}
  ice: {caption: "Anomalies de la glace, en écarts types."}
  abundance:
    caption: Abondance totale et production de petits, en nombre de phoques. Le fichier CSV des résultats contient toutes les années.
    columns: {total_abundance: Abondance totale, pups: Production de petits, pups_lower: Borne inf. (95 %), pups_upper: Borne sup. (95 %)}
  pregnancy: {caption: Taux de gestation ajustés selon l'âge.}
  numbers_at_age: {caption: "Effectifs selon l'âge en {year}."}
  removals: {caption: "Prélèvements déclarés ajustés, en nombre de phoques."}
  deaths: {caption: Proportion des phoques qui meurent de chaque cause.}
  parameters:
    caption: Paramètres autres que les effets annuels, et abondance finale.
    columns: {mean: Moyenne, sd: Écart type, r_hat: R-chapeau, ess_bulk: Taille efficace}
  reference_levels:
    caption: >-
      Valeurs de référence. Les points de référence de précaution et limite valent {precautionary:.0%} et {critical:.0%} de N_max
      selon la stratégie actuelle, et de K selon la stratégie révisée.
  zones:
    caption: >-
      Probabilité que le troupeau se trouve dans chaque zone en {year} : par rapport aux points de référence moyens, comme
      dans l'avis, et par rapport à ceux de chaque tirage a posteriori.
    columns:
      strategy: Stratégie
      zone: Zone
      zone_probability: Niveaux moyens
      paired_zone_probability: Niveaux du tirage
  pbr:
    caption: Prélèvement biologique potentiel, soit la moitié du produit de R_max, du facteur de rétablissement et de N_min.
    columns:
      pbr_basis: Base
      pbr_r_max: R_max (par année)
      recovery_factor: Facteur de rétablissement
      n_min: N_min (phoques)
      pbr: PBP (phoques par année)
labels:
  million_seals: "{count:.3s} {count:million|millions} de phoques"
  seals: "{count:.3s} phoques"
  limit_name: PRL
  upper_name: PRP
  pbr_name: PBP
  surveys: Relevés
  the_total_abundance: L'abondance totale
  the_pup_production: La production de petits
  the_removals: Le total des prélèvements déclarés
  follow_total_abundance: Abondance totale
  follow_pup_production: Production de petits
  follow_pbr: Prélèvement biologique potentiel
  removals_in: Prélèvements déclarés ({unit})
  abundance_in: Abondance totale ({unit})
  pups_in: Production de petits ({unit})
  deaths: Mortalité (% par année)
  young_removed: Jeunes, prélevés
  young_natural: Jeunes, naturelle
  adults_removed: 1 an et plus, prélevés
  adults_natural: 1 an et plus, naturelle
  millions: "{count:.3s} {count:million|millions}"
  rising: en hausse de {rate:.1%} par année
  falling: en baisse de {rate:.1%} par année
  in_seals: phoques
  in_thousands: milliers
  in_millions: millions
  with_trend: "{area} : {slope:+.2f} par décennie"
  revised_strategy: Stratégie révisée
  current_strategy: Stratégie actuelle
  yearly_change: Chaque année
  mean_change: Moyenne, {first}–{last}
  one_age: "{age} {age:an|ans}"
  age_and_over: "{age} {age:an|ans} et plus"
  young_adult_share: Part des {youngest} à {oldest} ans
  numbers_in: Effectifs en {year} ({unit})
  climate_pregnancy: Gestation, {age} ans et plus
  climate_survival: Survie de première année
names:
  climate_index: Indice climatique
  table_ice: Cartes des glaces
  young: Jeunes de l'année
  adults: 1 an et plus
  baseline: Mortalité de base
  density: Densité et environnement
  ice: Mauvaises glaces
  n_max: Abondance maximale, N_max (phoques)
  carrying_capacity: Capacité de charge, K (phoques)
  generation_time: Durée d'une génération (années)
  r_max: Taux d'accroissement maximal, R_max (par année)
  precautionary_revised: Point de référence de précaution, stratégie révisée (phoques)
  critical_revised: Point de référence limite, stratégie révisée (phoques)
  precautionary_current: Point de référence de précaution, stratégie actuelle (phoques)
  critical_current: Point de référence limite, stratégie actuelle (phoques)
  default_r_max: R_max par défaut
  estimated_r_max: R_max estimé
  final_abundance: Abondance finale
  initial_density: Densité initiale
  pregnancy_precision: Précision des échantillons de gestation
  age_precision: Précision des échantillons d'âge
  fecundity_density: Effet de la densité sur la fécondité
  survival_density: Effet de la densité sur la survie
  adult_density_share: Effet relatif de la densité sur les adultes
  pup_log_hazard_ratio: Log du risque relatif des petits
  survival_sd: Écart type des effets annuels sur la survie
  fecundity_sd: Écart type des effets annuels sur la fécondité
  barren_log_hazard: Log du risque de ne pas mettre bas
  immaturity: Effet du jeune âge sur la fécondité
  prime_log_hazard: Log du risque dans la force de l'âge
  youth_slope: Effet du jeune âge sur la mortalité
  senescence_slope: Effet de l'âge avancé sur la mortalité
  climate_effect: Effet du climat
  ice_effect: Effet des glaces
  removal_sd: Écart type du log des risques de prélèvement
  mean_young_removal: Log moyen du risque de prélèvement, jeunes
  mean_adult_removal: Log moyen du risque de prélèvement, adultes
  early_mortality: Part du risque des petits avant le relevé
brief:
  panels: >-
    (A) Prélèvements déclarés de toutes sources et, s'il y a lieu, TAC et prélèvement biologique potentiel (PBP). Le PBP
    compte aussi les phoques abattus et perdus. (B) Abondance totale et, s'il y a lieu, point de référence limite (PRL) et
    point de référence de précaution (PRP) de la stratégie révisée. (C) Parts des jeunes de l'année et des phoques plus âgés
    qui meurent par prélèvement et de cause naturelle. (D) Production de petits et ses relevés. Les intervalles sont à 95 %.
  panels_alt: Quatre panneaux par année, pour les prélèvements, l'abondance, la mortalité et la production de petits.
  ice: >-
    On attribue aux mauvaises glaces la mort de {recent:.1%} des jeunes de l'année, en moyenne de {first} à {last}. La pire
    année a été {worst:.0f}, avec {most:.1%}.
  mean_levels: >-
    Les zones tiennent les points de référence pour connus. Compte tenu de leur incertitude, la probabilité de la zone
    saine est de {paired:chance} au lieu de {fixed:chance}.
  last_survey: Seuls les petits sont dénombrés, la dernière fois en {surveyed}. L'abondance totale de {year} provient du modèle.
  method: >-
    Van de Walle, J., Tinker, M.T., Lang, S.L.C., Stenson, G.B. et Hammill, M.O. 2025. Secr. can. des avis sci. du MPO. Doc.
    de rech. 2025/070. Source du modèle et de tout tableau fourni avec gulfstock, transcrit par un modèle de langue.
