title: Maquereau avec prédation (exploratoire)
sections: {fit: Stock et mortalité, projections: Options de prises}
paragraphs:
  status: >-
    Résultat exploratoire, et non un avis : avec la prédation, M en {year} est de {m:.2f} (cas de base :
    {base_m:.2f}), la biomasse du stock reproducteur de {ssb_t:.3s} t ({base_ssb_t:.3s} t) et le point de référence limite
    de {lrp_t:.3s} t ({base_lrp_t:.3s} t).
    Chaque PRL repose sur la valeur récente de M, et une valeur plus élevée l'abaisse : l'état peut donc changer sans
    que le stock soit plus abondant. La BSR de la variante vaut {ssb_over_lrp:.0%} de son propre PRL, et
    {ssb_over_base_lrp:.0%} de celui du cas de base.
  failed: "La variante exploratoire ne peut être comparée au cas de base, car un ajustement a échoué : {reason}."
  model: >-
    Cette variante est exploratoire. La mortalité naturelle est la somme d'un taux résiduel de {residual:.2f} par an et
    d'un taux annuel de prédation multiplié par la sélectivité des prédateurs selon l'âge ({selectivity}). Le taux
    résiduel et la sélectivité sont des hypothèses. La consommation totale est une observation log-normale des tonnes
    consommées pour {observed} des {years} années, et le taux suit une marche aléatoire pour les autres. Les parts du
    régime ne varient pas avec la taille du stock : la variante trouve donc forcément une forte prédation quand le
    stock est faible.
figures:
  stock:
    caption: >-
      Exploratoire. Le cas de base et la variante avec prédation, avec intervalles à 95 % : BSR telle que définie dans
      l'ajustement, BSR rapportée au PRL de chaque cas, mortalité naturelle moyenne pondérée par les effectifs, et
      ajustement à la consommation.
    alt: Quatre panneaux par année, où la courbe et la bande de la variante côtoient celles du cas de base.
    x: Année
tables:
  by_year:
    caption: Exploratoire. BSR, mortalité naturelle et consommation des dernières années. Le fichier donne toutes les années.
  status:
    caption: Exploratoire. Dernière année et points de référence de chaque cas. F40% et le PRL reposent sur sa valeur récente de M.
  decisions:
    caption: >-
      Exploratoire. Tableau de décision pour {year}, chaque cas étant comparé à son propre PRL. Les probabilités portent
      sur la BSR {probability_ssb}, et les rapports sur la BSR {ratio_ssb}.
labels:
  flat: égale à tous les âges
  ssb_over_base_lrp: BSR / PRL de base
  ssb_axis: BSR (milliers de t)
  ratio_axis: BSR / PRL
  mortality_axis: M (par an)
  eaten_axis: Consommé (milliers de t)
  lrp: PRL
  consumption: Consommation estimée
  case: Cas
  ssb_t: BSR (t)
  m: M
  f40: F40%
  lrp_t: PRL (t)
  ssb_over_lrp: BSR / PRL
  ssb_base_t: BSR, base (t)
  ssb_predation_t: BSR, prédation (t)
  m_base: M, base
  m_predation: M, prédation
  consumption_t: Consommation (t)
  eaten_t: Valeur ajustée (t)
  recruitment: Recrutement
  tac_t: TAC (t)
  p_above_lrp_base: P(BSR > PRL), base
  p_above_lrp_predation: P(BSR > PRL), prédation
  ssb_over_lrp_base: BSR / PRL, base
  ssb_over_lrp_predation: BSR / PRL, prédation
names:
  base: Cas de base
  predation: Prédation (exploratoire)
  beverton_holt: Beverton-Holt
  recent_mean: Moyenne récente
  january: au 1er janvier
  after_m: au frai, après M
  after_m_and_f: au frai, après M et F
