title: Vérifications du modèle de la morue
tables:
  residuals: {caption: Résidus.}
