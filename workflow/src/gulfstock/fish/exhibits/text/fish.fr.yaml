includes: age_structured
title: "{stock}"
sections: {projections: Points de référence et options de prises}
headline:
  status: >
    La biomasse du stock reproducteur (BSR) de {year} était de {ssb} ({lower} à {upper}). La probabilité qu'elle ait dépassé le
    point de référence limite (PRL) de {lrp} est de {above:chance}. Le F moyen de {caught} était de {f:.2f}.
  status_without_limit: >
    La biomasse du stock reproducteur (BSR) de {year} était de {ssb} ({lower} à {upper}), et le F moyen de {caught}, de {f:.2f}.
    Aucun point de référence limite n'ayant été convenu, aucune zone n'est donnée.
  option: >
    Des options de prises sont présentées, sans recommandation. À un F moyen de {f:.2f}, les prises de {year}
    seraient de {catch} et la BSR de {following}, de {ssb} ({change:+.0%}), avec une probabilité
    de {above:chance} qu'elle dépasse le PRL.
  option_without_limit: >
    Des options de prises sont présentées, sans recommandation. À un F moyen de {f:.2f}, les prises de {year}
    seraient de {catch} et la BSR de {following}, de {ssb} ({change:+.0%}).
  try_next: Regroupez ou fixez les paramètres nommés, simplifiez le modèle ou augmentez model.starts.
  retrospective: >
    Les évaluations antérieures auraient donné une autre BSR que celle d'aujourd'hui : le rho
    de Mohn est de {rho:.2f}.
  better_optimum: >
    Un autre départ s'ajuste mieux aux données : ces estimations ne sont pas les meilleures. Augmentez model.starts.
paragraphs:
  data: >
    Les données couvrent les années {first} à {last} et les âges {youngest} à {oldest}. Les effectifs et les masses
    sont dans les unités des fichiers du stock, et la biomasse est leur produit.
  failed: "L'ajustement a échoué et ne donne aucune estimation : {reason}."
  model: >
    Il s'agit d'un modèle à espace d'états de prises selon l'âge (Nielsen et Berg 2014), à {states} états par année, où
    le recrutement suit {recruitment}. Ses {count} paramètres sont estimés par l'approximation de Laplace. La
    log-vraisemblance négative est de {likelihood:.2f} et l'AIC, de {aic:.1f}.
  jitter: >
    Sur {count} recherches à départs dispersés, on en compte {same} au même optimum, {other} à un autre et
    {failed} sans optimum.
  forecast: >
    Chaque option est soumise aux mêmes {draws} futurs, qui partent de l'incertitude sur le stock de la dernière
    année. La biologie est la moyenne récente sur {average_years} {average_years:an|ans}, et la sélectivité reste
    celle de la dernière année. {recruits}
  interim: Pour l'année intérimaire {year}, le F moyen est de {f:.3f} et les prises, de {catch}.
figures:
  catch_at_age:
    caption: Part de chaque âge dans les prises annuelles en nombre, toutes flottilles confondues.
    alt: Des cercles par année et par âge, dont l'aire est la part des prises.
    x: Année
    y: Âge
  history:
    caption: Historique du stock, avec les intervalles à 95 %.
    alt: Quatre panneaux par année, pour la biomasse du stock reproducteur, le F moyen, les recrues et les prises.
    x: Année
  processes:
    caption: F à chaque âge, et recrues selon la biomasse du stock reproducteur de {lag} {lag:an|ans} auparavant.
    alt: À gauche, une courbe de F par année pour chaque âge. À droite, un nuage de points.
  fleet:
    caption: "Ajustement à une série : {fleet}."
    alt: Un panneau par âge, avec les observations en points et l'ajustement en trait.
    x: Année
    y: Logarithme de la valeur
  residuals:
    caption: >
      Résidus de prévision à un pas. Si le modèle est juste, leur écart type est de 1 et ils n'ont aucune
      structure. Les cercles de chaque panneau sont à l'échelle du plus grand.
    alt: Un panneau par série, avec des cercles par année et par âge. Les cercles pleins sont positifs.
    x: Année
  peel:
    caption: >
      Réajustements retirant chacun une année de plus à chaque série. Sur {count} {count:retrait|retraits}, le rho
      de Mohn est de {ssb:.2f} pour la biomasse du stock reproducteur, de {fbar:.2f} pour le F moyen et de
      {recruitment:.2f} pour les recrues.
    alt: Biomasse du stock reproducteur, F moyen et recrues par année, avec une courbe plus courte par retrait.
    x: Année
  leave_out:
    caption: Réajustements omettant tour à tour chaque relevé.
    alt: Biomasse du stock reproducteur, F moyen et recrues par année, avec une courbe par relevé omis.
    x: Année
  self_test:
    caption: >
      Réajustements (en gris) à {count} jeux d'observations simulés à partir du modèle de base. Leur biomasse du stock
      reproducteur médiane de la dernière année s'écarte de la vraie valeur de {bias:+.0%}.
    alt: Biomasse du stock reproducteur, F moyen et recrues par année, avec une courbe grise par réajustement.
    x: Année
  posterior:
    caption: >
      La loi a posteriori complète et l'ajustement de Laplace. Son plus grand R-chapeau est de {max_r_hat:.2f} et
      son plus petit échantillon effectif, de {min_ess_bulk:.0f}, avec {divergences} transitions divergentes.
    alt: Deux courbes de biomasse du stock reproducteur par année, chacune dans sa bande.
    x: Année
  per_recruit:
    caption: Rendement et biomasse du stock reproducteur par recrue, avec la biologie et la sélectivité de {first} à {last}.
    alt: Deux courbes selon le F moyen, avec un trait vertical à chaque point de référence.
    x: F moyen
  forecast:
    caption: >
      Prévision selon les options la plus basse, la plus haute et la plus proche du statu quo, avec les
      intervalles à 95 %.
    alt: Biomasse du stock reproducteur et prises par année. Le passé forme une courbe, qui se divise selon les options.
    x: Année
tables:
  fleets:
    caption: Les flottilles et les relevés.
    columns: {kind: Type, first_year: De, last_year: À, first_age: Premier âge, last_age: Dernier âge, time: Moment de l'année}
  history:
    caption: Les dix dernières années. Le fichier CSV des résultats les contient toutes, avec tous les intervalles.
    columns: {ssb: BSR, ssb_lower: Borne inf. à 95 %, ssb_upper: Borne sup. à 95 %, fbar: F moyen}
  at_age: {caption: Effectifs et F par année et par âge.}
  fleet: {caption: "Valeurs observées et ajustées : {fleet}."}
  parameters: {caption: Les paramètres. Celui qui n'a pas d'erreur type est fixé ou tenu à une limite.}
  residuals: {caption: Résidus de prévision à un pas.}
  mohn_rho: {caption: Rho de Mohn.}
  peel: {caption: Estimations de chaque retrait.}
  leave_out: {caption: Estimations sans chaque relevé.}
  self_test: {caption: Estimations tirées de chaque jeu d'observations simulé.}
  jitter:
    caption: Aboutissement de chaque départ dispersé.
    columns: {case: Départ, excess: Log-vraisemblance négative moins celle du modèle de base}
  runs:
    caption: >
      Les variantes. L'AIC ne se compare qu'entre variantes ajustées aux mêmes observations : les autres n'ont pas
      d'écart. Une variante qui n'a pas convergé reste vide.
    columns: {run: Variante, parameter_count: Paramètres, aic: AIC, delta_aic: Écart au meilleur AIC, last_fbar: Dernier F moyen}
  reference:
    caption: Points de référence, en F moyen. Un tiret marque un point qu'aucun F jusqu'à 5 ne donne.
    columns: {quantity: Point, estimate: F moyen}
  options:
    caption: Options de prises pour {year}, en médianes. Le fichier CSV des résultats contient chaque année, avec tous les intervalles.
    columns:
      option: Option
      catch: Prises en {year}
      fbar: F moyen en {year}
      ssb: BSR en {following}
      ssb_lower: Borne inf. à 95 %
      ssb_upper: Borne sup. à 95 %
      ssb_change: Variation de la BSR
      p_above_lrp: P(BSR > PRL)
      p_capped: P(prises non atteintes)
labels:
  mean_f: F moyen
  ssb: BSR
  fbar: F moyen, âges {first} à {last}
  recruitment: Recrues
  catch: Prises
  data_units: unités des données
  fleet: Série
  observations: Observations
  standard_error: Erreur type
  last_ssb: Dernière BSR
  reported: Prises déclarées
  lrp: Point de référence limite
  usr: Point de référence supérieur
  f_at_age: F selon l'âge
  residuals_of: "{fleet} : écart type de {sd:.2f}, maximum de {largest:.1f}"
  base_run: Modèle de base
  without: Sans {fleet}
  posterior: Loi a posteriori
  yield_per_recruit: Rendement par recrue
  spawners_per_recruit: BSR par recrue
  f_spr: F{share:.0%}
  f_01: F0,1
  f_max: Fmax
  f_status_quo: F du statu quo
  option_multiple: "{value:g} × F du statu quo"
  option_f: F de {value:g}
  option_tac: Prises de {catch}
  recruits_recent: Le recrutement est log-normal, avec la médiane et la dispersion des {recent_years} dernières années.
  recruits_model: Le recrutement suit le modèle ajusté.
names:
  catch_fleet: Prises selon l'âge
  survey_fleet: Relevé selon l'âge
  index_fleet: Indice
  random_walk: une marche aléatoire
  ricker: une courbe de Ricker
  beverton_holt: une courbe de Beverton-Holt
  periods: une moyenne par période
brief:
  limits: Aucun point de référence limite ou supérieur n'a été convenu. Les points ci-dessous sont par recrue.
  limits_lrp: Le point de référence limite (PRL) convenu est de {lrp}. Aucun point de référence supérieur n'a été convenu.
  limits_usr: Le point de référence supérieur (PRS) convenu est de {usr}. Aucun point de référence limite n'a été convenu.
  limits_lrp_usr: Le point de référence limite (PRL) convenu est de {lrp} et le point de référence supérieur (PRS), de {usr}.
  assumed: La mortalité naturelle, la maturité et les masses sont tenues pour connues ; les intervalles omettent leur incertitude.
