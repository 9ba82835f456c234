title: État des stocks et avis
languages: {en: English, fr: Français}
stages:
  data: Données
  fit: Ajustement
  diagnostics: Diagnostics
  projections: Projections
  comparison: Comparaison avec les résultats publiés
cautions:
  warnings: Avertissements
  stand_ins: Données de substitution (simulées, approximatives ou reconstituées)
  skipped: Étapes omises
  notes: Remarques
origins:
  bundled: Fourni avec gulfstock
  retrieved: Téléchargé, somme de contrôle vérifiée
  user: Fourni par l'utilisateur
paragraphs:
  reading: >
    Sauf indication contraire, les intervalles sont à 95 %. Une donnée de substitution est une donnée
    simulée, approximative ou reconstituée ; chaque figure et chaque tableau qui en dépend le signale. Le nom
    qui suit une légende est celui du fichier, dans le dossier figures (PNG et PDF) ou tables (CSV). Le
    classeur tables.xlsx contient tous les tableaux au complet.
  inputs: >
    Chaque empreinte est le SHA-256 des valeurs d'un tableau : elle ne change pas si le tableau est
    enregistré sous une autre forme.
  settings: >
    Voici les réglages, y compris les valeurs par défaut. Les détails vides sont omis et figurent dans
    provenance.json. Chaque suite de nombres aléatoires découle de la graine {seed} et du nom de sa tâche.
labels:
  page_title: "État des stocks et avis : {assessment}"
  assessment: Évaluation « {assessment} »
  contents: Table des matières
  unconverged: Convergence non atteinte
  advice: Avis.
  warning: Mise en garde.
  zone: "{zone}, probabilité de {chance:chance}"
  limit: "{limit_name} {limit}"
  upper_reference: "{upper_name} {upper_reference}"
  gauge_key: >
    Le point est l'estimation et le trait, son intervalle à 95 %. Les deux repères séparent la zone critique, la zone
    de prudence et la zone saine. PRL : point de référence limite. PRS : supérieur. PRP : de précaution.
  both_references: "{limit_name} {limit}; {upper_name} {upper_reference}"
  gauge: >
    L'estimation est de {estimate} ({lower} à {upper}). {limit_name} : {limit}. {upper_name} : {upper_reference}.
  not_run: "Étapes omises : {stages}"
  skip: "{stage} : {reason}"
  unlisted: "Le chapitre contient {count} {count:autre avertissement|autres avertissements} sur cet avis."
  side_warnings: "Des analyses annexes, sans effet sur ce qui précède, ont {count} {count:avertissement|avertissements}."
  side_both: >-
    Des analyses annexes, sans effet sur ce qui précède, ont {count} {count:avertissement|avertissements} et utilisent des
    données de substitution.
  other_stand_ins: Des analyses annexes utilisent des données de substitution.
  bundled_tables: "Ces tableaux sont ceux de gulfstock, la configuration n'en désignant pas d'autres : {tables}"
  figure: Figure {number}.
  table: Tableau {number}.
  file_only: Aussi dans le classeur
  no_rows: Aucune ligne.
  provenance: Provenance
  inputs: Données d'entrée
  settings: Réglages
  versions: Versions
  input: Tableau
  origin: Origine
  files: Fichiers et empreinte
  stand_in: "Substitution : {text}"
