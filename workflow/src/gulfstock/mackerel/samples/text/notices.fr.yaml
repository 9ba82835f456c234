notices:
  # The check
  simulated: échantillons de maquereau simulés
  built: "{table} est tiré des échantillons pour {first}-{last}"
  stage: "{name} tiré des échantillons"
  no_stages: aucun poisson d'âge connu de la saison de ponte n'a de stade de maturité
  no_gonads: aucune femelle mûre d'âge connu de la saison et de l'aire de ponte n'a de masse de gonades
  no_sexes: aucun poisson d'âge connu n'a de sexe
  # The egg survey
  no_tows: "aucun indice d'œufs tiré des stations en {years} : aucune densité d'œufs aux stations régulières"
  few_stations: "aucun indice d'œufs tiré des stations en {years} : trop peu de stations échantillonnées"
  no_eggs: >-
    aucun indice d'œufs tiré des stations en {years} : aucun œuf trouvé, or l'ajustement utilise le logarithme de
    l'indice
  no_curve: "aucun indice d'œufs tiré des stations en {years} : aucune courbe de ponte"
  mistimed: le relevé des œufs a manqué l'essentiel de la ponte en {years}
  # Port samples
  unsampled: les débarquements sans longueurs ou sans lectures d'âge n'ont pas de prises selon l'âge en {years}
  under_age: les poissons sous le premier âge sont exclus des prises selon l'âge en {years}
  unlike_gears: des débarquements ont été répartis par âge avec des échantillons d'engins différents en {years}
  tonnes: "{year} ({tonnes:.6g} t)"
  sum_of_products: la somme des produits s'écarte des débarquements de plus de {limit:.0%} en {years}
  unkeyed: plus de {limit:.0%} des prises sont à des longueurs sans lecture d'âge en {years}
  separated: les âges des matures et des immatures ne se chevauchent pas, d'où une ogive pénalisée en {years}
  no_ogive: aucune ogive ne croît avec l'âge, d'où la maturité observée en {years}
