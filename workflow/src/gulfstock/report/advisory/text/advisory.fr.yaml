title: "{name} : évaluation du stock"
series: "Avis scientifique sur les pêches,"
draft: ÉBAUCHE. Sans examen par les pairs ; ne pas citer.
unsound: Cette évaluation repose sur un ajustement qui a échoué ou n'a pas convergé. Rien dans ce rapport n'est un avis.
partly_unsound: >-
  Une partie de cette évaluation repose sur un ajustement qui a échoué ou n'a pas convergé. Cette partie n'est pas un avis.
meeting: "Examen par les pairs :"
caution: "Mise en garde : {text}"
stand_ins: "Les résultats reposent sur des données simulées, approximatives ou reconstituées : {items}."
side_stand_ins: "Des analyses annexes reposent sur des données simulées, approximatives ou reconstituées : {items}."
side_warning: "Dans une analyse annexe : {text}"
not_run: "Étape omise : {text}."
left_out: Le rapport complet contient {count} {count:autre point|autres points}, que la place ne permet pas de donner ici.
credit: "Données ({tables}) : {credit}."
made: >-
  Ébauche produite par gulfstock {version} à partir de l'évaluation « {name} », avec la graine {seed}. Son rapport
  complet, report.fr.html, contient les diagnostics et tous les réglages.
headings:
  context: Contexte
  science_advice: Avis scientifique
  status: État
  trends: Tendances
  ecosystem: Considérations relatives à l'écosystème et aux changements climatiques
  advice: Avis sur le stock
  basis: Fondement de l'évaluation
  approach: Approche de l'évaluation
  reference_points: Points de référence
  data: Données
  changes: Changements depuis l'évaluation précédente
  assessment: Évaluation
  history: État du stock et tendances
  catches: Historique des prises
  environment: Environnement et prédation
  options: Projections et options de prises
  uncertainty: Sources d'incertitude
  participants: Liste des participants à la réunion
  sources: Sources de renseignements
zones:
  critical: Le stock se trouve dans la zone critique, avec une probabilité de {chance:chance}.
  cautious: Le stock se trouve dans la zone de prudence, avec une probabilité de {chance:chance}.
  healthy: Le stock se trouve dans la zone saine, avec une probabilité de {chance:chance}.
nothing:
  status: Cette évaluation ne donne aucun état du stock.
  trends: Cette évaluation ne donne aucune tendance.
  ecosystem: Cette évaluation ne donne aucun résultat sur l'écosystème ou le climat.
  advice: Cette évaluation ne donne aucun avis sur les prises.
blanks:
  region: "Région : advisory.region"
  meeting: "Titre et dates de la réunion : advisory.meeting"
  participants: "Noms et affiliations : advisory.participants"
  context: "Qui a demandé cet avis, et pour quelle décision : advisory.stocks.{name}.context"
  tac: "Le TAC n'est pas tracé : advisory.stocks.{name}.tac"
  catches: Historique de la gestion et du TAC
  uncertainty: Toute autre source d'incertitude soulevée à la réunion
  sources: "La source de vos propres données : {tables}"
changes:
  since: L'évaluation précédente est « {name} ».
  absent: L'évaluation précédente, « {name} », ne porte pas sur ce stock.
  revised: "Ces données ont été prolongées ou révisées : {tables}."
  added: "Ces données sont nouvelles : {tables}."
  dropped: "Ces données ne servent plus : {tables}."
  same_data: Les données sont les mêmes.
  settings: "Ces réglages diffèrent : {keys}."
  settings_of_one: "{count} {count:réglage n'existe|réglages n'existent} que dans l'une des deux évaluations."
  same_settings: Les réglages sont les mêmes.
  more: "{count} {count:autre|autres}"
captions:
  inputs: Les données et leur provenance.
  changes: Estimations comparées à celles de « {name} ». Un tiret marque une valeur que l'une des deux ne donne pas.
origins:
  bundled: Fourni avec gulfstock
  retrieved: Fichier public, somme de contrôle vérifiée
  user: Fourni par les auteurs
labels:
  figure: Figure
  table: Tableau
  tac: TAC
  input: Données
  origin: Origine
  stand_in: Substitution
  before: Évaluation précédente
