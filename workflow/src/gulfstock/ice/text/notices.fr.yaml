notices:
  simulated: glaces simulées
  no_table: il n'y a pas de table des glaces
  no_trend: une tendance exige {count} années de cartes des glaces depuis {year}
