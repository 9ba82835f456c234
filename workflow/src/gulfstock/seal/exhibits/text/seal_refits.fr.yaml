title: Variantes et prévisions rétrospectives
paragraphs:
  failed: "Un réajustement a échoué et est exclu : {reason}."
figures:
  variants:
    caption: Abondance totale selon chaque variante du modèle, sur le cas de base et son intervalle à 95 %.
    alt: Une ligne d'abondance par année pour chaque variante, sur une bande ombrée.
    x: Année
    y: Abondance totale (millions)
  hindcasts:
    caption: >-
      Abondance totale réajustée sans les données les plus récentes, sur le cas de base et son intervalle à 95 %.
      Un point marque la première année retirée.
    alt: Une ligne d'abondance par année pour chaque prévision rétrospective, sur une bande ombrée.
    x: Année
    y: Abondance totale (millions)
tables:
  variants: {caption: "Abondance finale selon chaque variante, avec son intervalle à 95 %."}
  hindcasts: {caption: "Abondance finale de chaque prévision rétrospective, avec son intervalle à 95 %."}
  scores:
    caption: >-
      Les données retirées et leur prédiction. L'intervalle à 95 %
      en contient {inside} sur {count}. Un score logarithmique plus élevé indique une meilleure prédiction.
labels:
  without_surveys: Sans relevé des petits dès {year}
  without_years: Sans relevé ni échantillon dès {year}
  base: Cas de base
  refit: Réajustement
  kind: Données
  year: Année
  total_abundance: Abondance totale
  lower: Borne inférieure
  upper: Borne supérieure
  change: Écart au cas de base
  max_r_hat: R-chapeau maximal
  min_ess_bulk: Taille effective minimale
  observed: Observation
  predicted: Prédiction
  log_score: Score logarithmique
names:
  pup_variance_3: Variance des relevés triplée
  pup_production: Petits dénombrés
  pregnancy: Part gestante
  age_composition: Âge moyen (ans)
