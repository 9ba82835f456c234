title: Données d'entrée du maquereau tirées des échantillons
paragraphs:
  rebuilt: "L'évaluation tire ces tableaux des échantillons ci-dessous : {tables}."
  beside: Ces résultats tirés des échantillons accompagnent les tableaux de l'évaluation. L'ajustement de base ne les utilise pas.
  simulated: Les échantillons ci-dessous sont simulés pour illustrer la méthode. Ils ne décrivent aucun stock réel, et aucun ajustement ne les utilise.
  caution: "À noter : {note}."
  eggs: >-
    Les densités d'œufs sont converties en production quotidienne, krigées sur l'aire du relevé, puis divisées
    par la part de la ponte au jour du relevé. On obtient un indice pour {used} {used:relevé|relevés} sur {surveys}.
  against_table: >-
    L'écart médian entre l'indice tiré des stations et le tableau de l'évaluation est de {median:.0%}. Années
    où l'écart dépasse {limit:.0%} : {far}.
  paper: À partir de {year}, l'écart médian est de {median:.0%}. Les densités de 1984 à 1986 du fichier des stations sont inférieures à celles d'abord publiées, et les auteurs ont corrigé la part de la ponte de 1991.
  catch: >-
    Les débarquements sont répartis par âge selon les fréquences de longueur et la clé âge-longueur de chaque
    trimestre, division et engin. Strates ayant dû emprunter des échantillons : {borrowed} sur {strata}, soit
    {share:.0%} du tonnage.
  biology: >-
    La maturité provient d'ogives logistiques annuelles, la fécondité des gonades des femelles mûres, et le
    sex-ratio de tous les poissons dont le sexe a pu être déterminé.
  variant: >-
    La biomasse du stock reproducteur en {year} est de {stations:,.0f} t lorsque le modèle est ajusté à l'indice tiré
    des stations, contre {table:,.0f} t avec le tableau de l'évaluation.
  variant_failed: "L'ajustement à l'indice tiré des stations ne peut être comparé à l'ajustement de base : {reason}."
figures:
  egg_index:
    caption: Production totale d'œufs d'après les stations, sur une échelle {scale}. Les intervalles à 95 % tiennent compte du moment de la ponte.
    alt: Points et intervalles par année.
    x: Année
    y: Production totale d'œufs (10¹² œufs)
  maps:
    caption: Production quotidienne d'œufs krigée sur l'enveloppe des stations (points), de {first} à {last}. Les terres ne sont pas masquées, et la teinte la plus sombre inclut les valeurs nulles ou négatives. Une carte unie indique un variogramme sans structure spatiale.
    alt: Une carte de l'aire du relevé par année, colorée selon la production quotidienne d'œufs.
    x: Longitude (°)
    y: Latitude (°N)
  seasons:
    caption: Saison de ponte, de 5 % à 95 % des œufs pondus, et jour médian du relevé.
    alt: Une barre par saison, avec des marques au pic de ponte et au relevé.
    x: Année
    y: Jour de l'année
  gonads:
    caption: Indice gonado-somatique moyen des femelles matures par jour, et courbes de ponte ajustées des dernières années.
    alt: Un panneau par année, avec des points le long d'une courbe logistique décroissante.
    x: Jour de l'année
    y: Indice gonado-somatique (%)
  variant:
    caption: Biomasse du stock reproducteur (à la ponte, après la seule mortalité naturelle) selon chaque indice d'œufs, et intervalles à 95 %, sur une échelle logarithmique.
    alt: Deux courbes et leurs bandes par année, sur une échelle logarithmique.
    x: Année
    y: BSR (t)
  catch:
    caption: Prises selon l'âge des dernières années d'après les échantillons, et intervalles bootstrap à 95 %.
    alt: Un panneau par année, avec des points et des intervalles par âge.
    x: Âge (ans)
    y: Prises (milliers)
  biology:
    caption: Reproduction selon l'âge ces dernières années. Une ligne sans point est une lacune comblée.
    alt: Panneaux de la maturité, de la fécondité et de la proportion de femelles par âge, avec une ligne par année.
    x: Âge (ans)
  l50:
    caption: >-
      Longueur à 50 % de maturité par cohorte, et intervalles à 95 %. Cohortes au-dessus de la taille
      minimale ({minimum:.0f} mm) : {above} sur {cohorts}.
    alt: Points et intervalles par cohorte, et une ligne horizontale à la taille minimale.
    x: Cohorte
    y: Longueur (mm)
tables:
  egg_index:
    caption: Production totale d'œufs (10¹² œufs), et jours du relevé et de la ponte, ces dernières années. Un relevé rejeté est marqué comme invalide dans le tableau des stations.
    columns: {status: État, mistimed: Ponte surtout manquée, spawning_start: Début de la ponte, spawning_end: Fin de la ponte}
  passes: {caption: "Chaque passage du relevé des œufs : variogramme, moyenne krigée et part de la ponte."}
  against_table:
    caption: Indice d'œufs tiré des stations et indice du tableau de l'évaluation (10¹² œufs).
  paper: {caption: Indice d'œufs tiré des stations (10¹² œufs) et tableau S7 de Smith et al. (2022).}
  variant: {caption: Biomasse du stock reproducteur (t) selon chaque indice d'œufs.}
  catch: {caption: "Prises et masse selon l'âge d'après les échantillons, avec les erreurs bootstrap."}
  tonnes:
    caption: Répartition des tonnes débarquées et vérification de la somme des produits.
    columns:
      landed_t: Débarqué (t)
      at_age_t: Dans les prises selon l'âge (t)
      under_age_t: Sous le premier âge (t)
      unsampled_t: Non échantillonné (t)
      sum_of_products: Somme des produits / débarquements
      unkeyed_share: À des longueurs sans poisson âgé
  strata:
    caption: Échantillons des principales strates de {year}. Le fichier CSV couvre toutes les années et nomme les strates prêteuses.
    columns:
      quarter: Trimestre
      division: Division
      gear: Engin
      landings_t: Débarqué (t)
      lengths_step: Origine des longueurs
      lengths_fish: Mesurés
      ages_step: Origine de la clé
      ages_fish: Âges lus
  length_weight: {caption: Régressions longueur-masse par année et par trimestre.}
  biology: {caption: "Maturité, fécondité et proportion de femelles à l'âge, avec les nombres de poissons examinés."}
  l50: {caption: Longueur à 50 % de maturité par cohorte.}
labels:
  year: Année
  estimate: D'après les stations
  lower: Borne inférieure
  upper: Borne supérieure
  difference: Écart
  stations: Indice tiré des stations
  mistimed: A manqué l'essentiel de la ponte
  table: Indice de l'évaluation
  none: aucune
  log: logarithmique
  linear: linéaire
  left_out: "{year} (exclu)"
  daily_production: Œufs par m² par jour
  season: Saison et pic
  survey_day: Jour du relevé
  fraction_mature: Proportion mature
  eggs_per_female: Œufs par femelle (milliers)
  fraction_female: Proportion de femelles
  l50: Longueur à 50 % de maturité
  minimum_size: Taille minimale
names:
  egg_stations: stations du relevé des œufs
  spawning_curves: courbes de ponte
  fish_samples: échantillons de poissons
  length_samples: échantillons de longueurs
  landings_by_stratum: débarquements par strate
  used: retenu
  no_tows: aucune densité
  rejected: rejeté
  few_stations: trop peu de stations
  no_eggs: aucun œuf
  no_curve: aucune courbe de ponte
  own: la strate même
  adjacent_quarter: trimestre adjacent
  adjacent_division: division adjacente
  similar_gear: engin semblable
  year_and_gear: année et engin
  year: année entière
  gillnet: filet maillant
  seine: senne
  trap: trappe
