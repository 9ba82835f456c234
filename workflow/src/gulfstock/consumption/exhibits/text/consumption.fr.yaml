title: Consommation de maquereau par les prédateurs
sections: {fit: Estimations, diagnostics: Origine de l'incertitude}
headline:
  total: En {year}, les prédateurs comptés ont consommé {median:.3s} t de maquereau (intervalle à 95 % de {lower:.2s} à {upper:.2s} t).
  left_out: "{text}"
  against_stock: En {year}, ils ont consommé {catch:.1f} fois les prises estimées, et l'équivalent de {ssb:.0%} de la biomasse du stock reproducteur.
  no_total: Il n'y a pas de total, car aucune année n'a d'estimation pour tous les prédateurs comptés.
paragraphs:
  method: >-
    La consommation est le produit de l'abondance, de la part de la proie dans le régime et de l'ingestion,
    sommé sur les niveaux de chaque prédateur, en {draws} tirages de Monte-Carlo. Comme dans Van Beveren et al.
    (2024), un paramètre est tiré à nouveau pour chaque année et chaque niveau, sauf déclaration contraire, de
    sorte que les erreurs se compensent en partie. Le cas des tirages communs donne à chaque distribution déclarée
    un seul tirage pour toutes les années et tous les niveaux; c'est l'intervalle le plus prudent.
  left_out: "Le total exclut {groups}. Il ne représente pas toute la prédation sur le stock."
  no_overlap: Aucune année n'a à la fois un total et une estimation du stock; ils ne sont donc pas comparés.
figures:
  groups:
    caption: Consommation de chaque prédateur, avec intervalles à 95 %. Une année hors de sa série est manquante.
    alt: Un panneau par prédateur, avec une courbe et une bande par année, ou des points pour les années de relevé.
    x: Année
    y: Consommation (milliers de t)
  total:
    caption: Consommation totale et part médiane de chaque prédateur, pour les années communes à tous les prédateurs comptés.
    alt: Le total en courbe avec une bande, et une courbe pour la part de chaque prédateur.
    x: Année
  against_stock:
    caption: >-
      Consommation totale comparée aux prises, et rapportée à la biomasse du stock reproducteur (au frai, après la seule
      mortalité naturelle). Les prédateurs mangent aussi des immatures : ce rapport n'est pas un taux de mortalité.
    alt: Courbes de la consommation, des prises et des débarquements par année, et courbe du rapport avec sa bande.
    x: Année
  variance:
    caption: >-
      Les intrants qui déterminent la variance de chaque prédateur à sa dernière année (indices d'effet total).
      Les interactions comptent pour chacun de leurs intrants, et la somme peut donc dépasser 100 %.
    alt: Barres horizontales pour les intrants de chaque prédateur, de la plus longue à la plus courte.
    x: Part de la variance
tables:
  series:
    caption: Les années couvertes par chaque prédateur. Une année est interpolée si au moins un intrant vient du lisseur.
  groups:
    caption: Consommation à la dernière année de chaque groupe. Le fichier donne toutes les années et les parts du total.
  levels:
    caption: Consommation moyenne par niveau à la dernière année de chaque prédateur. Le fichier donne toutes les années et les âges.
  total:
    caption: Le total des dernières années. Une année où il manque un prédateur n'a qu'une somme partielle.
  against_stock:
    caption: Consommation totale rapportée aux débarquements, aux prises et à la biomasse du stock reproducteur des dernières années.
  variance:
    caption: Les trois intrants qui pèsent le plus sur la variance de chaque prédateur. Le fichier les classe tous.
  paper:
    caption: Médianes comparées à celles lues sur la figure 9 de Van Beveren et al. (2024), en tonnes.
labels:
  left_out: Ce total exclut {groups}.
  name_in_sentence: le groupe « {name} »
  surveys: "{group}, {years} seulement"
  first_year: Première année
  last_year: Dernière année
  years: Années
  filled_years: Années interpolées
  declared: Médiane et intervalle à 95 %
  shared: Intervalle à 95 %, tirages communs
  given: Années sans intrant interpolé
  kilotonnes: Milliers de t
  share: Part du total
  consumption: Consommation
  catch: Prises estimées
  landings: Débarquements canadiens
  compared: "{group}, {year} (tolérance de {tolerance:.0%})"
  consumption_t: Médiane (t)
  consumption_lower_t: Borne inf. 95 %
  consumption_upper_t: Borne sup. 95 %
  shared_t: "Tirages communs : médiane (t)"
  shared_lower_t: "Tirages communs : borne inf."
  shared_upper_t: "Tirages communs : borne sup."
  total_t: Total (t)
  total_lower_t: Borne inf. 95 %
  total_upper_t: Borne sup. 95 %
  partial_total_t: Somme des présents (t)
  lacks: Manquants
  level: Niveau
  label: Catégorie
  mean_t: Moyenne (t)
  landings_t: Débarquements canadiens (t)
  catch_t: Prises estimées (t)
  ssb_t: BSR (t)
  over_landings: Consommation / débarquements
  over_catch: Consommation / prises
  over_ssb: Consommation / BSR
  rank: Rang
  declared_share: Part de la variance
  shared_share: Avec tirages communs
names:
  gannets: Fous de Bassan
  grey_seals: Phoques gris
  cetaceans: Cétacés
  tuna: Thon rouge
  groundfish: Poissons de fond
  total: Total
  colony: Colonie
  stage: Stade
  herd: Troupeau
  sex: Sexe
  species: Espèce
  bonaventure: Île Bonaventure
  bird_rock: Rochers aux Oiseaux
  anticosti: Île d'Anticosti
  cape_st_marys: Cap St. Mary's
  funk_island: Île Funk
  baccalieu_island: Île Baccalieu
  breeders: Nicheurs
  non_breeders: Non-nicheurs
  chicks: Oisillons
  scotian_shelf: Plateau néo-écossais
  gulf: Golfe
  female: Femelles
  male: Mâles
  harbour_porpoise: Marsouin commun
  common_dolphin: Dauphin commun
  white_sided_dolphin: Dauphin à flancs blancs
  pilot_whale: Globicéphale noir
  abundance: Abondance
  abundance_factor: Facteur d'abondance
  diet_share: Part du régime
  stock_share: Part du stock
  consumption: Consommation fournie
  total_intake: Ingestion totale
  days: Jours
  daily_intake: Ingestion quotidienne
  mass: Masse corporelle
  ration: Ration quotidienne
  stomach_weight: Contenu stomacal
  temperature: Température
  evacuation_rate: Taux d'évacuation
  evacuation_slope: Effet de la température
  energy_need: Besoin énergétique
  energy_density: Densité énergétique
  assimilation: Assimilation
  kleiber: Coefficients de Kleiber
  kleiber_food: Coefficients de Kleiber
  activity: Facteur d'activité
  growth_premium: Facteur de croissance
  metabolic_efficiency: Efficacité métabolique
  gannet_abundance: Abondance des fous de Bassan
  gannet_breeding_success: Succès reproducteur des fous de Bassan
  grey_seal_abundance: Abondance des phoques gris
  grey_seal_mass: Masse des phoques gris
  cetacean_abundance: Abondance des cétacés
  tuna_abundance: Abondance du thon
  tuna_mass: Masse du thon
  groundfish_consumption: Consommation des poissons de fond
in_sentence:
  gannets: les fous de Bassan
  grey_seals: les phoques gris
  cetaceans: les cétacés
  tuna: le thon rouge
  groundfish: les poissons de fond
weight:
  groundfish: La part des poissons de fond est souvent la plus grande ; le vrai total peut donc être bien plus élevé.
brief:
  eaten: >-
    En {year}, les prédateurs qui ont pu être comptés ont consommé {median:.3s} t (intervalle à 95 % de {lower:.2s} à
    {upper:.2s} t), soit {catch:.1f} fois les prises estimées. {left_out}
  paper: >-
    Van Beveren, E., Smith, B., Smith, L. et Pelletier, D. 2024. Secr. can. des avis sci. du MPO. Doc. de rech. 2024/018.
    Source de la méthode d'estimation de la consommation par les prédateurs.
