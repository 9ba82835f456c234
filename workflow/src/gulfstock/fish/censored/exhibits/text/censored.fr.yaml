includes: age_structured
title: Stock de poisson
sections:
  projections: Projections et avis
headline:
  status: 'La biomasse du stock reproducteur (BSR) de {year} ({definition}) était de {ssb:.2s} t (95 % : {lower:.2s}
    à {upper:.2s} t), soit {ratio:.0%} du point de référence limite (PRL). La probabilité qu''elle ait été sous le PRL est de {below:chance}.'
  retrospective: >-
    Les évaluations antérieures auraient donné une autre BSR que celle d'aujourd'hui : le rho de Mohn est de {rho:.2f}.
  chances: La probabilité de dépasser le PRL en {last} est de {at_least} avec un total autorisé des captures
    (TAC) de {least:,.0f} t, et de {at_most} avec {most:,.0f} t{varies}.
  chance: La probabilité de dépasser le PRL en {last} est de {at_least} avec un total autorisé des captures
    (TAC) de {least:,.0f} t{varies}.
  largest_tac: Le plus grand TAC dont le risque d'être sous le PRL en {last} n'excède pas {risk:.0%} est
    de {tac} t.
  no_tac: Même avec un TAC nul, le risque d'être sous le PRL en {last} dépasse {risk:.0%}.
  some_tac: Un TAC d'au plus {tac:.2s} t limite à {risk:.0%} le risque d'être sous le PRL selon une hypothèse
    de recrutement. Selon l'autre, aucun TAC n'y parvient.
  try_next: >-
    Vérifiez les unités des tableaux et les bornes des prises. Essayez ensuite plus de départs (fit.starts), moins de
    groupes d'âges, ou de fixer le paramètre cité (fit.fixed).
paragraphs:
  data: L'évaluation couvre les années {first} à {last} et les âges {youngest} à {oldest}+. Elle compte
    {aged} années d'échantillons d'âge et {surveys} années d'indice. On sait seulement que les prises totales
    se situent entre deux bornes.
  fit: Un modèle à espace d'états de prises selon l'âge, à prises censurées, est ajusté par l'approximation
    de Laplace. À partir de {starts} {starts:départ|départs}, la recherche a trouvé {optima} {optima:optimum|optimums}
    ; le meilleur a une log-vraisemblance négative de {value:.2f}. La biomasse du stock reproducteur (BSR)
    est comptée {definition}.
  failed: 'L''ajustement a échoué : {reason}. Aucune estimation ni aucun avis n''en découle.'
  diagnostics: Chaque réajustement reprend le modèle du cas de base, dont l'optimum est l'un des départs.
    La vraisemblance a plusieurs optimums voisins, ce qui peut rendre un profil irrégulier. Un réajustement
    qui échoue est indiqué avec sa cause et omis des figures.
  projections: Les projections de {first} à {last} partent de {draws}. Les probabilités de dépasser le
    PRL portent sur la BSR ({probability_ssb}). Les rapports et la hausse portent sur la BSR ({ratio_ssb}).
    Le stock est rétabli la première année où la probabilité de dépasser le PRL atteint {target:.0%} ;
    un tiret signifie qu'il ne l'est pas en {horizon} ans.
figures:
  catch_at_age:
    caption: Prises selon l'âge. L'aire d'un cercle est la part de cet âge dans les prises en nombre de
      l'année ; la plus grande est de {largest:.0%}.
    alt: Cercles par année et par âge, où les fortes cohortes forment des diagonales.
    x: Année
    y: Âge
  biology:
    caption: Biologie selon l'âge, telle que le modèle l'utilise après tout lissage.
    alt: Panneaux avec une ligne par âge, selon l'année.
    x: Année
  ssb:
    caption: BSR ({definition}), avec son intervalle à 95 %.
    alt: Une ligne et une bande ombrée par année, sur les zones d'état du stock.
    x: Année
    y: BSR (kt)
  recruitment:
    caption: Recrutement à l'âge {age}, avec son intervalle à 95 %, en échelle logarithmique.
    alt: Une ligne et une bande ombrée par année.
    x: Année
    y: Recrues (millions)
  fbar:
    caption: Mortalité par pêche moyenne des âges {youngest} à {oldest}, avec son intervalle à 95 %.
    alt: Une ligne et une bande ombrée par année, avec le niveau du F de référence.
    x: Année
    y: F moyen (par an)
  catch:
    caption: Prises totales estimées, entre leurs bornes.
    alt: Une ligne dans une bande grise, par année.
    x: Année
    y: Prises (kt)
  pressure:
    caption: Taux d'exploitation, 1 − exp(−F), des âges {youngest} à {oldest}, et âge moyen du stock au
      1er janvier.
    alt: Deux panneaux, chacun avec une ligne par année.
    x: Année
  numbers:
    caption: Effectifs selon l'âge au 1er janvier, proportionnels à l'aire des cercles. Le plus grand vaut {largest:.2s}
      millions de poissons.
    alt: Cercles par année et par âge.
    x: Année
    y: Âge
  egg_index:
    caption: L'indice et son ajustement, en échelle logarithmique.
    alt: Des points pour les relevés et une ligne pour l'ajustement, par année.
    x: Année
    y: "{index}"
  processes:
    caption: Recrutement selon la BSR de l'année précédente ({definition}), avec la courbe de Beverton-Holt
      ; et sélectivité de la pêche.
    alt: Un nuage de points avec une courbe qui plafonne, à côté d'une courbe selon l'âge.
  per_recruit:
    caption: BSR ({definition}) et rendement par recrue, à l'équilibre.
    alt: Deux courbes selon la mortalité par pêche.
    x: F à pleine sélection (par an)
  residuals:
    caption: 'Résidus de prévision à un pas. Leur écart type devrait être proche de 1 : il est de {ages:.2f}
      pour les âges et de {eggs:.2f} pour l''indice. Le plus grand cercle vaut {largest:.1f} écarts types.'
    alt: Cercles par année et par âge, au-dessus de points par année.
    x: Année
  peels:
    caption: Ajustements rétrospectifs selon la dernière année, sur l'intervalle à 95 % de l'ajustement
      complet. La BSR est comptée {definition}.
    alt: Trois panneaux de lignes qui se terminent en des années successives.
    x: Année
  mortality:
    caption: 'Profil de la mortalité naturelle : log-vraisemblance négative moins celle du cas de base,
      et BSR de la dernière année ({definition}).'
    alt: Deux courbes selon la mortalité naturelle.
    x: M (par an)
  bounds:
    caption: BSR ({definition}), quand la borne supérieure des prises se déplace de façon à multiplier
      son écart à la borne inférieure.
    alt: Des lignes par année sur l'intervalle du cas de base.
    x: Année
    y: BSR (kt)
  self_test:
    caption: 'Autotest : erreur sur la BSR ({definition}) pour {count} jeux de données simulés à partir
      du stock ajusté. L''erreur médiane est de {bias:+.1%}, et {coverage:.0%} des intervalles à 95 %
      contiennent la vraie valeur.'
    alt: Des lignes fines pour les réajustements et une ligne épaisse pour leur médiane, par année.
    x: Année
    y: Erreur sur la BSR (%)
  definitions:
    caption: BSR du stock ajusté selon chaque définition, en échelle logarithmique.
    alt: Trois lignes par année, qui s'écartent quand F augmente.
    x: Année
    y: BSR (kt)
  projections:
    caption: BSR passée et BSR médiane projetée ({ratio_ssb}), selon le TAC. Les pointillés sont les intervalles
      à 95 % du plus petit et du plus grand TAC.
    alt: Un panneau par hypothèse de recrutement, avec une ligne par TAC.
    x: Année
    y: BSR (kt)
  rebuilding:
    caption: Probabilité que la BSR ({probability_ssb}) dépasse le PRL si un TAC est maintenu {horizon}
      ans.
    alt: Un panneau par hypothèse de recrutement, avec une ligne par TAC.
    x: Année
    y: Probabilité
tables:
  data_at_age:
    caption: Prises (milliers), masse (kg), maturité, fécondité et M par année et par âge.
  stock:
    caption: Le stock des dernières années. La BSR est comptée {definition}, et F est la moyenne des âges
      {youngest} à {oldest}.
    columns:
      ssb: BSR (t)
      ssb_lower: Inf. 95 %
      ssb_upper: Sup. 95 %
      recruitment: Recrues (milliers)
      catch: Prises (t)
  stock_at_age:
    caption: Effectifs et prises (milliers), F, M et sélectivité par année et par âge.
  parameters:
    caption: Paramètres. Les nombres d'un nom sont les âges extrêmes d'un groupe. Ceux qui n'ont pas d'erreur
      type ont été fixés ou tenus à une limite. Des bornes de prises abruptes peuvent rendre ces erreurs
      trop petites.
    columns:
      standard_error: Erreur type
  optima:
    caption: Les optimums distincts, le meilleur en premier, avec la BSR de la dernière année ({definition}).
    columns:
      optimum_value: Log-vraisemblance négative
      optimum_ssb: BSR (t)
      optimum_starts: Départs
  reference_points:
    caption: Points de référence, pour la BSR ({definition}).
  per_recruit:
    caption: BSR ({definition}) et rendement par recrue, en kg.
  residuals:
    caption: Résidus de prévision à un pas.
  mohn_rho:
    caption: 'Rho de Mohn : écart relatif moyen entre la dernière année de chaque ajustement rétrospectif
      et l''ajustement complet.'
    columns:
      mohn_rho: Rho de Mohn
  peels:
    caption: Chaque ajustement rétrospectif, avec ses propres points de référence et sa BSR finale ({definition}).
    columns:
      case: Années retirées
  mortality:
    caption: Profil de M, avec la BSR finale ({definition}).
    columns:
      case: M
  bounds:
    caption: Sensibilité à la borne supérieure des prises, avec la BSR finale ({definition}). Les vraisemblances
      de bornes différentes ne se comparent pas.
    columns:
      case: Multiple de l'écart
  refits:
    caption: 'Chaque réajustement par année : BSR ({definition}) et prises (t), recrues (milliers) et
      F moyen.'
  self_test:
    caption: 'Autotest par année : erreur relative médiane de la BSR ({definition}) et couverture de ses
      intervalles à 95 %.'
  definitions:
    caption: Ajustement et points de référence avec une seule définition de la BSR.
    columns:
      definition: BSR
  definition_advice:
    caption: Probabilité que la BSR dépasse le PRL la dernière année projetée, selon chaque définition
      de la BSR.
    columns:
      recruitment: Recrutement
  posterior:
    caption: 'La loi a posteriori à côté de l''ajustement de Laplace, avec la BSR finale ({definition})
      en tonnes. Transitions divergentes : {divergences}.'
    columns:
      estimate: Ajustement de Laplace
      mean: Moyenne a posteriori
      r_hat: R-chapeau
      ess_bulk: Tirages effectifs
  decisions:
    caption: Tableau de décision. Les probabilités de dépasser le PRL portent sur la BSR ({probability_ssb})
      ; la hausse et les rapports médians, sur la BSR ({ratio_ssb}).
    columns:
      recruitment: Recrutement
      p_before: P(BSR > PRL) {before}
      p_last: P(BSR > PRL) {last}
      p_growth: P(hausse) {first}–{last}
      ratio_before: BSR/PRL {before}
      ratio_last: BSR/PRL {last}
      years_to_rebuild: Années avant le rétablissement
  rules:
    caption: 'Avis selon F et selon la règle de contrôle, qui fixe F d''après la BSR entre le PRL et le
      PRS. F couvre tous les prélèvements : le TAC médian est ce que laissent les prises hors TAC. La
      BSR est définie comme dans le tableau de décision.'
    columns:
      rule: Règle
      first_tac: TAC {first} (t)
      recruitment: Recrutement
      p_before: P(BSR > PRL) {before}
      p_last: P(BSR > PRL) {last}
      p_growth: P(hausse) {first}–{last}
      ratio_before: BSR/PRL {before}
      ratio_last: BSR/PRL {last}
      years_to_rebuild: Années avant le rétablissement
  least_time:
    caption: Le temps minimal de rétablissement (Tmin) est celui sans aucune pêche. Un TAC nul laisse subsister les
      prises hors TAC. Un tiret signifie plus de {horizon} ans.
    columns: {unfished_years_to_rebuild: Années sans aucune pêche, zero_tac: Années avec un TAC nul}
  largest_tac:
    caption: Le plus grand TAC constant dont le risque que la BSR ({probability_ssb}) soit sous le PRL
      en {last} n'excède pas {risk:.0%}. Il ne dépasse pas ce qui peut être pris au plafond de F, et un
      tiret signifie qu'aucun n'y parvient.
    columns:
      recruitment: Recrutement
      largest_tac: TAC (t)
  rebuilding:
    caption: Probabilité que la BSR ({probability_ssb}) dépasse le PRL, selon le TAC et l'année.
labels:
  catch_kt: Prises (kt)
  about_tonnes: "{value:.2s}\_t"
  million_fish: "{count:.2s} {count:million|millions} de poissons"
  follow_ssb: BSR (t)
  follow_fbar: F moyen
  follow_recruitment: Recrues (poissons)
  follow_lrp: PRL (t)
  follow_usr: PRS (t)
  log_sd_predation: Log de l'écart type des pas de la prédation
  log_q: Log de la capturabilité de l'indice
  log_sd_f: Log de l'écart type des pas de F
  log_sd_recruits: Log de l'écart type du recrutement
  log_sd_survival: Log de l'écart type de la survie
  log_sd_crl: Log de l'écart type de la composition par âge
  log_sd_egg: Log de l'écart type de l'indice
  log_alpha: Log du α de Beverton-Holt
  log_beta: Log du β de Beverton-Holt
  logit_sel: Logit de la sélectivité
  bounds: Bornes
  weight: Masse (kg)
  maturity: Proportion mature
  fecundity: Œufs par femelle (milliers)
  fraction_female: Proportion de femelles
  exploitation_rate: Taux d'exploitation
  mean_age: Âge moyen (ans)
  fbar: F moyen (par an)
  ssb_kt: BSR (kt)
  recruitment_millions: Recrues (millions)
  selectivity: Sélectivité
  spawners_per_recruit: BSR par recrue (kg)
  yield_per_recruit: Rendement par recrue (kg)
  composition: Composition par âge
  egg_survey: Indice
  residual: Résidu (écarts types)
  rho: Rho de Mohn {rho:+.2f}
  likelihood_change: Écart de log-vraisemblance négative
  last_ssb_kt: BSR finale (kt)
  base: Cas de base
  gap: Écart × {factor:g}
  median: Médiane
  ssb_as: BSR {when}
  last_ssb: BSR finale (t)
  lrp: PRL (t)
  ssb_over_lrp: BSR/PRL
  optima: Optimums
  reason: Cause de l'échec
  by_recruitment: ', selon le recrutement'
  meaning: Sens
  tac: TAC (t)
  tac_of: TAC {tac:,.0f} t
  rebuilt: Rétabli
  no_fishing: Aucune pêche
  span: '{low} à {high}'
  times_f40: '{multiple:g} × F40%'
  index: Indice
  index_in: Indice ({unit})
names:
  january: au 1er janvier
  after_m: au frai, après M
  after_m_and_f: au frai, après M et F
  paper: le mélange publié
  beverton_holt: Beverton-Holt
  recent_mean: Moyenne récente
  control_rule: Règle de contrôle
  joint_normal: la loi normale conjointe du dernier état et des paramètres
  posterior: la loi a posteriori
  f40: F40%
  mean_recruitment: Recrutement moyen
  ssb_reference: BSR de référence
  lrp: Point de référence limite (PRL)
  usr: Point de référence supérieur (PRS)
  ssb: BSR
  recruitment: Recrutement
  fbar: F moyen
  thousands: milliers
  mortality: M
  bounds: bornes
  catch_at_age: prises selon l'âge
  weight_at_age: masse selon l'âge
  catch_weight_at_age: masse selon l'âge des prises
  maturity_at_age: maturité selon l'âge
  fecundity_at_age: fécondité selon l'âge
  fraction_female: proportion de femelles
  natural_mortality: mortalité naturelle
  egg_index: indice
  catch_bounds: bornes des prises
  1/year: par an
brief:
  approach: >-
    Le stock est évalué par un modèle à espace d'états de prises selon l'âge, ajusté aux âges des prises et à un indice
    d'abondance. Les prises totales sont estimées entre deux bornes. La biomasse du stock reproducteur (BSR) est comptée
    {definition}.
  reference_points: >-
    F40% est la mortalité par pêche qui laisse la part choisie (40 % par défaut) de la BSR par recrue sans pêche. La BSR de
    référence est celle qui en résulte au recrutement moyen. Le PRL vaut {lrp:.0%} de cette BSR et le PRS, {usr:.0%}.
  fishing: En {year}, la mortalité par pêche des âges pleinement sélectionnés valait {ratio:.2s} fois sa référence, F40%.
  same_zone: L'estimation de la BSR se trouve dans sa zone actuelle depuis {since}.
  censored: >-
    Les prises totales ne sont pas connues exactement. En {year}, on les suppose entre {lower:.3s} et {upper:.3s} t.
  mixed: >-
    L'état du stock compare la BSR ({ssb}) à un PRL compté autrement ({lrp}) : les deux n'ont pas la même base.
  range_definitions: Selon la définition de la BSR, celle de {year} vaut de {least:.0%} à {most:.0%} du PRL.
  range_mortality: >-
    La mortalité naturelle est une hypothèse. Pour un M de {first:g} à {last:g}, la BSR de {year} vaut de {least:.0%} à
    {most:.0%} du PRL.
  range_bounds: >-
    Si l'écart entre les bornes des prises est multiplié par {first:g} à {last:g}, la BSR de {year} vaut de {least:.0%} à
    {most:.0%} du PRL.
  fixed_limits: Les probabilités tiennent le PRL et le PRS pour connus, bien qu'ils soient eux aussi estimés.
