title: Règles de pêche en boucle fermée
headline:
  robust: >
    Sur {rules} {rules:règle de pêche évaluée|règles de pêche évaluées}, voici celles qui atteignent les deux
    objectifs de {year} dans chaque modèle opérationnel : {names}.
  none_robust: >
    Sur {rules} {rules:règle de pêche évaluée|règles de pêche évaluées}, aucune n'atteint les deux objectifs de
    {year} dans chaque modèle opérationnel.
paragraphs:
  withheld: L'évaluation des règles de pêche repose sur un ajustement qui n'a pas convergé, et n'est pas présentée.
  method: >
    Chaque règle fixe le TAC pendant {years} ans, d'après les seules données simulées, dans {models}
    {models:modèle opérationnel|modèles opérationnels}. Toutes les règles reçoivent les mêmes nombres aléatoires.
    Les objectifs de {year} sont une probabilité d'au moins {target:.0%} que la biomasse du stock reproducteur dépasse la
    limite, et d'au plus {risk:.0%} qu'elle baisse d'une année à l'autre. L'erreur de Monte-Carlo de ces
    probabilités est d'au plus {error:.1f} points. Si un réajustement échoue, le dernier TAC est reconduit et le
    tirage compte quand même.
figures:
  trade_off:
    caption: >
      Prises et risque. Un grand symbole est une règle dans le modèle {first}, et un petit, la même règle dans un
      autre modèle.
    alt: Un point par règle et par modèle, avec les prises moyennes en abscisse et le risque en ordonnée.
    x: Prises annuelles moyennes sous le TAC ({unit})
    y: Risque d'être sous la limite en {year}
  ssb:
    caption: >
      Biomasse du stock reproducteur selon chaque règle, dans le modèle {first}, avec son intervalle à 95 % et trois tirages.
    alt: Un panneau par règle, avec une courbe dans une bande par année, et trois courbes fines.
    x: Année
    y: BSR ({unit})
  catch:
    caption: >
      Prises sous le TAC selon chaque règle, dans le modèle {first}, avec leur intervalle à 95 % et les mêmes tirages.
    alt: Un panneau par règle, avec une courbe dans une bande par année, et trois courbes fines.
    x: Année
    y: Prises ({unit})
tables:
  objectives:
    caption: >
      Les règles face aux objectifs de {year}, dans le modèle {first}. Un tiret signifie que le stock n'est pas
      rétabli d'ici là. Le fichier contient chaque modèle, avec les erreurs de Monte-Carlo.
    columns: {worst: "P(au-dessus de la limite), pire modèle", meets: "Modèles atteignant les deux, sur {models}"}
  by_model:
    caption: Probabilité que la biomasse du stock reproducteur dépasse la limite en {year}, par modèle opérationnel.
  cost_of_error:
    caption: >
      Le coût de l'erreur d'évaluation. Chaque règle à réajustement est comparée à la même règle connaissant le
      vrai stock.
    columns:
      true_p_above_lrp: Stock connu
      true_mean_catch: Stock connu
      true_catch_variation: Stock connu
      mean_catch: Prises moyennes ({unit})
      failures: Réajustements échoués
  by_year: {caption: "Rendement de chaque règle, par modèle opérationnel et par année."}
labels:
  rule: Règle
  model: Modèle
  p_above_lrp: P(au-dessus de la limite)
  p_decline: P(baisse)
  mean_catch: Prises moyennes
  catch_variation: Variation annuelle des prises
  years_to_rebuild: Années avant le rétablissement
  data_units: unités des données
  objective: Objectif
  median: Médiane
  draws: Tirages
  lrp: Point de référence limite
