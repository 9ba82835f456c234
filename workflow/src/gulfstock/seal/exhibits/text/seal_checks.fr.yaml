title: Vérifications de l'ajustement
paragraphs:
  convergence: >-
    L'ajustement compte {chains} {chains:chaîne|chaînes} de {draws:,.0f} tirages. Divergences :
    {divergences:,.0f} sur {iterations:,.0f} itérations. Pour l'abondance finale et tous les paramètres sauf les
    effets annuels, le R-chapeau maximal est de {r_hat:.3f} et la taille effective minimale, de {ess:,.0f} ({slowest}).
  p_usual: >-
    Des données ont été simulées à partir de la distribution a posteriori, et leurs résidus de Pearson au carré
    comparés à ceux des données réelles. Toutes les valeurs p bayésiennes se situent entre {low:.2f} et
    {high:.2f}, comme il se doit pour un bon ajustement.
  p_unusual: >-
    Des données ont été simulées à partir de la distribution a posteriori, et leurs résidus de Pearson au carré
    comparés à ceux des données réelles. La valeur p bayésienne sort de l'intervalle de {low:.2f} à {high:.2f}
    pour : {kinds}. Une valeur faible indique que les données s'écartent du modèle plus que leurs erreurs
    déclarées ne le permettent, et une valeur élevée qu'elles s'en écartent moins.
  misses: >-
    Le modèle reproduit mal {figure}. Cette valeur sort de son intervalle à 95 % pour {outside} des {years} années, alors
    qu'on en attend une sur vingt : {below} en dessous et {above} au-dessus.
figures:
  predictions:
    caption: Chaque type de données par année, avec la moyenne et l'intervalle à 95 % des données simulées, et sa valeur p bayésienne.
    alt: Un panneau par type de données, où les points observés se superposent aux intervalles de prédiction.
    x: Année
  contributions:
    caption: >-
      Part de chaque type de données dans la log-densité prédictive par validation croisée et dans le nombre
      effectif de paramètres. Les prélèvements pèsent lourd, car chaque source a ses propres risques chaque année.
    alt: Deux barres horizontales par type de données.
    x: Part du total
  priors:
    caption: >-
      Densités a posteriori (ombrées) et a priori (ligne), sur l'étendue des valeurs a posteriori. Le tableau
      des paramètres explique les symboles. Un paramètre propre à chaque aire, source ou relevé a une forme
      pour chacun.
    alt: Une grille de petits graphiques de densité, un par paramètre.
    x: Valeur du paramètre
    y: Densité
  simulation:
    caption: >-
      Abondance totale simulée depuis {first} avec de nouveaux effets annuels (moyenne et intervalle à 95 %).
      L'abondance ajustée se trouve dans l'intervalle {inside} années sur {years}.
    alt: Une ligne tiretée de l'abondance ajustée sur une bande grise de simulations, par année.
    x: Année
    y: Abondance totale ({unit})
tables:
  misses:
    caption: Années où chaque type de données sort de l'intervalle à 95 % de ses simulations.
    columns: {kind: Données, years: Années, below: Sous l'intervalle, above: Au-dessus de l'intervalle}
  sources:
    caption: >-
      Vérifications prédictives et validation croisée avec retrait d'un élément (PSIS-LOO). Lorsque le k de Pareto
      dépasse {k:.1f}, l'observation est influente et son estimation peu fiable, ce qui est attendu des prélèvements.
    columns:
      kind: Données
      observations: Observations
      p_value: Valeur p bayésienne
      elpd: Log-densité prédictive
      elpd_se: Erreur type
      effective_parameters: Paramètres effectifs
      high_pareto_k: k de Pareto élevé
  observations: {caption: Log-densité prédictive par validation croisée et k de Pareto de chaque observation.}
  priors: {caption: Chevauchement des distributions a priori et a posteriori de chaque paramètre.}
labels:
  yearly_pup_production: le nombre de petits
  yearly_pregnancy: la part de femelles gestantes
  yearly_age_composition: l'âge moyen des échantillons
  yearly_removals: le total des prélèvements déclarés
  yearly_removals_young: la part de jeunes dans les prélèvements
  predicted: Données simulées
  observed: Observations
  p_value: "{kind} (p = {p:.2f})"
  axis_pup_production: Milliers de phoques
  axis_pregnancy: Part gestante
  axis_age_composition: Âge moyen (ans)
  axis_removals: Milliers de phoques
  axis_removals_young: Part de jeunes
  elpd_share: Log-densité prédictive
  parameter_share: Paramètres effectifs
  in_seals: phoques
  in_thousands: milliers
  in_millions: millions
  prior: A priori
  posterior: A posteriori
  simulated: Simulée
  fitted: Ajustée
names:
  pup_production: Relevés des petits
  pregnancy: Échantillons de gestation
  age_composition: Échantillons d'âge
  removals: Prélèvements déclarés
  removals_young: Jeunes parmi les prélèvements
