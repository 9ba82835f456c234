title: Morue fictive
sections: {projections: Options de capture}
headline:
  status: La biomasse de {year} valait {ratio:.0%} du point de référence limite.
  advice: Des prises de {tac:,.0f} t de {group} respectent l'objectif.
  exploratory: Ces résultats sont fictifs.
paragraphs:
  model: Le modèle est ajusté à {years} {years:année|années} de {group}.
figures:
  biomass:
    caption: Biomasse de {group} jusqu'en {year}.
    alt: Une courbe et sa bande, par année, pour {group}.
    x: Année
    y: Biomasse (t)
tables:
  biomass: {caption: Biomasse par année., columns: {biomass_t: Biomasse (t)}}
  options: {caption: Options de capture pour chaque année.}
  draws: {caption: Tous les tirages.}
  paper: {caption: Cette évaluation et celle qui est publiée.}
labels: {biomass: Biomasse, limit: Point de référence limite (t), rate: Taux de croissance}
names: {seals: Phoques gris, survey: Relevé au chalut, peels: Analyse rétrospective}
brief:
  panels: (A) Prises. (B) Biomasse. (C) Mortalité. (D) Recrues.
  panels_alt: Quatre panneaux, chacun avec une ligne qui baisse.
