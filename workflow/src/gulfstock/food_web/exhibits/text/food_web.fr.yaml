title: Réseau trophique
sections: {data: Modèle, fit: Bilan de masse et dynamique, projections: Scénarios}
headline:
  predation: Les prédateurs prélèvent {all:.0%} de la production {group}. La plus grande part, {share:.0%}, est celle {predator}.
  removal: >-
    Dans le modèle, retirer chaque année {share:.0%} {removed} fait varier la biomasse {group}
    de {estimate:+.0%} d'ici {last}.
  removal_interval: >-
    Dans le modèle, retirer chaque année {share:.0%} {removed} fait varier la biomasse {group}
    de {estimate:+.0%} (de {lower:+.0%} à {upper:+.0%}) d'ici {last}. La probabilité d'un gain est de
    {p_gain:chance}.
  removal_readings: >-
    Retirer chaque année {share:.0%} {removed} fait varier la biomasse {group} de {least:+.0%} à
    {most:+.0%} d'ici {last}, selon la lecture du mémoire : {probable:+.0%} d'après notre déduction.
  stanzas: >-
    Les stades ne vieillissent pas ici : chacun est simulé comme un groupe distinct, et les jeunes ne deviennent
    jamais adultes. Les simulations et les ajustements différeront de ceux d'EwE ou de Rpath.
  drift: "Une part de chaque variation dans les scénarios est une dérive : {found}."
  pq: La production {groups} est invraisemblablement élevée par rapport à la consommation (P/Q).
  unused: "Les fichiers du modèle contiennent {count} {count:élément|éléments} que cet Ecosim n'utilise pas. Les notes en donnent la liste."
  bound: >-
    Sur {freed} {freed:vulnérabilité ajustée|vulnérabilités ajustées}, {count} {count:atteint|atteignent} une
    borne : les séries indiquent un sens, sans déterminer de valeur.
  reconstruction: >-
    Le réseau trophique est une reconstitution : la plupart des régimes alimentaires sont empruntés à un
    modèle des années 1980. Il montre ce qu'impliquent les équations et ne peut fonder une décision de retrait.
  try_next: Essayez plus de départs (fit.starts), ou un fit.max_parameters plus bas.
paragraphs:
  flat: "Rien ne force le modèle : chaque biomasse reste à son niveau de départ de {first} à {last}."
  model: Le modèle Ecopath compte {groups} groupes et {links} liens trophiques, et représente l'année {year}.
  reconstruction: >-
    Le mémoire donne la biomasse, P/B, Q/B et les deux régimes du phoque gris, mais ni les autres régimes ni
    les prises. Les autres régimes, les parts non assimilées et les biomasses imprimées à 0,00 proviennent du
    modèle des années 1980.
  drivers: >-
    Chaque simulation est forcée par {drivers}. La pêche et la production gardent leur dernière valeur après la fin de
    leur série.
  pedigree: Son indice de pedigree est de {index:.3f}.
  rebalanced: >-
    Au départ, les pertes dépassaient la production pour {count} {count:groupe|groupes}. La plus petite
    modification pondérée des régimes qui équilibre le modèle touche {changes} parts. Aucune biomasse ni aucun
    taux ne change.
  fit: >-
    Les vulnérabilités ont été ajustées à {observations} observations de {series} {series:série|séries}. En
    libérer {freed} fait passer la somme des carrés de {before} à {after}. Sur {starts}
    {starts:départ|départs}, l'AICc final va de {best:.1f} à {worst:.1f}. Les scénarios reprennent le meilleur
    départ et le même historique.
  ensemble: >-
    Les intervalles proviennent de {members} modèles équilibrés, tirés autour des données d'entrée. À défaut
    de pedigree, la dispersion de chaque donnée est une hypothèse. Les intervalles ne couvrent pas
    l'incertitude sur les équations ni sur l'existence des liens trophiques.
  readings: >-
    Pris à la lettre, les retraits du mémoire réduisent les phoques mâles plus qu'il ne l'indique. Son tableau 4
    donne la biomasse retirée chaque année, et il précise que les retraits ont été appliqués comme une mortalité par
    pêche. Nous en déduisons que ces nombres ont agi comme des taux de pêche, et ajoutons les vulnérabilités lisibles
    pour les phoques dans son tableau 5. Cette déduction a été retenue parce qu'elle s'approche du résultat du
    mémoire : leur accord ne confirme donc pas le modèle.
  pq: "P/Q se situe habituellement entre 0,1 et 0,3. {found}."
  diets: Les régimes fournis totalisent {sums}. Chacun est ramené à 1, puis le modèle est résolu de nouveau.
figures:
  web:
    caption: >-
      Le réseau selon le niveau trophique. Les cercles croissent avec le logarithme de la biomasse, et les
      traits avec la part du régime (les parts de moins de 2 % sont omises). {note}
    alt: Un réseau de cercles reliés par des traits, des producteurs en bas aux grands prédateurs en haut.
    y: Niveau trophique
  mortality:
    caption: "{group} : mortalité selon la cause dans le modèle équilibré."
    alt: Des barres horizontales pour les principaux prédateurs, les flottilles et la mortalité résiduelle.
    x: Mortalité (par an)
  impacts:
    caption: >-
      Impacts trophiques combinés entre {count} groupes et flottilles : effet direct et indirect d'une légère
      hausse du groupe en ligne sur le groupe en colonne.
    alt: Une grille carrée, bleue là où l'impact est positif et rouge là où il est négatif.
    x: Groupe touché
    y: Groupe agissant
  prebalance:
    caption: >-
      Diagnostics avant tout rééquilibrage. La biomasse couvre {span:.1f} ordres de grandeur (habituellement de
      5 à 7), et son logarithme décimal varie de {slope:+.2f} par niveau trophique. Les taux devraient aussi
      diminuer avec le niveau.
    alt: Quatre nuages de points selon le niveau trophique ; les triangles sont les groupes dont l'EE dépasse 1.
    x: Niveau trophique
  fit:
    caption: Observations et valeurs d'Ecosim, avant et après l'ajustement des vulnérabilités.
    alt: Un panneau par série, avec des points, une ligne tiretée et une ligne pleine.
    x: Année
    y: Rapport à la moyenne des observations
  baseline:
    caption: Biomasse de {first} à {last} sans retrait.
    alt: Un panneau pour chacun des groupes qui varient le plus, avec une ligne selon l'année.
    x: Année
    y: Biomasse par rapport à {first}
  removals:
    caption: "{group} : retraits annuels exprimés en taux, et groupes les plus touchés."
    alt: Un panneau par groupe, avec une ligne selon l'année pour chaque taux de retrait.
    x: Année
    y: Biomasse par rapport à {first}
  tonnages:
    caption: >-
      {group} : retraits en tonnages fixes. Ils supposent un troupeau en croissance et sont plafonnés quand
      celui-ci ne peut les fournir.
    alt: Deux panneaux, avec une ligne selon l'année pour chaque série de tonnages.
    x: Année
    y: Biomasse par rapport à {first}
  diets:
    caption: "{group} : autres régimes, sans retrait, le troupeau suivant sa trajectoire, par défaut celle des tonnages."
    alt: Un panneau par groupe, avec une ligne selon l'année pour chaque régime.
    x: Année
    y: Biomasse par rapport à {first}
  effects:
    caption: >-
      {group} : effet des retraits sur les autres groupes en {last}. Les points sont ceux du modèle lui-même,
      et les barres couvrent 95 % de l'ensemble, s'il y en a un.
    alt: Une ligne par groupe, avec un point et une barre pour chaque taux de retrait.
    x: Variation de la biomasse par rapport à l'absence de retrait
tables:
  groups: {caption: Le modèle équilibré.}
  diet_changes:
    caption: Toutes les modifications apportées aux régimes par le rééquilibrage.
    columns: {diet_before: Part avant, diet: Part après}
  mortality: {caption: Mortalité de chaque groupe selon la cause (par an).}
  impacts: {caption: Impacts trophiques combinés.}
  prebalance: {caption: Diagnostics avant tout rééquilibrage.}
  fit: {caption: Séries observées et ajustées.}
  steps:
    caption: Les étapes de la meilleure recherche. Les vulnérabilités sont celles de l'étape de plus faible AICc.
    columns: {step: Étape, vulnerability: Vulnérabilité, sum_of_squares: Somme des carrés, aicc: AICc}
  sensitivity: {caption: Baisse de la somme des carrés due à chaque vulnérabilité prise seule.}
  baseline: {caption: "Biomasse ({unit}) et prises ({unit} par an) sans retrait."}
  removals: {caption: "Biomasse ({unit}) et prises ({unit} par an) selon le taux de retrait."}
  tonnages: {caption: "Biomasse ({unit}) et prises ({unit} par an) selon la série de tonnages."}
  diets: {caption: "Biomasse ({unit}) et prises ({unit} par an) selon le régime."}
  baseline_change: {caption: "Variation de la biomasse de {first} à {last}, si elle dépasse {least:.0%}."}
  removals_change: {caption: "Variation de la biomasse de {first} à {last}, si elle dépasse {least:.0%}, selon le taux de retrait."}
  tonnages_change: {caption: "Variation de la biomasse de {first} à {last}, si elle dépasse {least:.0%}, selon la série de tonnages."}
  diets_change: {caption: "Variation de la biomasse de {first} à {last}, si elle dépasse {least:.0%}, selon le régime."}
  effects:
    caption: "{focal} : biomasse en {last} par rapport à l'absence de retrait. Le fichier donne tous les groupes."
    columns: {median: Médiane de l'ensemble, p_gain: Probabilité d'un gain}
  readings:
    caption: >-
      Biomasse en {last} par rapport à l'absence de retrait, selon chaque lecture du mémoire. Le fichier donne tous les
      groupes.
    columns:
      removal: Retrait annoncé
      literal: À la lettre
      table_as_rates: Son tableau 4 en taux
      probable: Et son tableau 5 (déduction)
      thesis: Mémoire
  responses:
    caption: >-
      Les réponses décrites dans le mémoire, et l'étendue des nôtres selon le retrait : à la lettre, puis selon notre
      déduction.
    columns:
      thesis: Mémoire
      least: Min.
      most: Max.
      verdict: À la lettre
      probable_least: Min.
      probable_most: Max.
      probable_verdict: Déduction
  thesis:
    caption: >-
      La reconstitution en regard du mémoire. La mortalité due aux phoques gris mâles est omise, car leur biomasse a
      été choisie pour donner la valeur du mémoire.
labels:
  name_in_sentence: du groupe « {name} »
  consumer: Consommateur
  producer: Producteur
  detritus: Détritus
  numbered: Les numéros sont ceux du tableau des groupes.
  number: Nº
  predator: Prédateur
  prey: Proie
  trophic_level: Niveau trophique
  biomass: "Biomasse ({unit})"
  pb: P/B (par an)
  qb: Q/B (par an)
  ee: EE
  pq: P/Q
  keystoneness: Indice d'espèce clé
  impact: Impact trophique combiné
  ee_within: EE d'au plus 1
  ee_above: EE supérieure à 1
  unfitted: Avant l'ajustement
  catch_of: "{group}\n(prises)"
  mortality_of: "{group}\n(mortalité totale)"
  driven_fishing_rate: "les taux ou l'effort de pêche de {count} {count:groupe|groupes}"
  driven_forced_catch: "les prises imposées de {count} {count:groupe|groupes}"
  driven_forced_biomass: "la biomasse imposée de {count} {count:groupe|groupes}"
  driven_primary_production: "la production primaire de {count} {count:groupe|groupes}"
  biomass_of: "{group}\n(biomasse)"
  lower_bound: 1 (borne inférieure)
  upper_bound: illimitée (borne supérieure)
  no_removal: Aucun retrait
  removal_scenario: "{share:.0%} par an"
  tonnage_scenario: "Tonnage pour {share:.0%}"
  diet_scenario: "Régime : {diet}"
  cod_predation: Mortalité de la grande morue due aux prédateurs autres que les phoques gris mâles (par an)
names:
  predation: Prédation
  fishing: Pêche
  other: Mortalité résiduelle
  base: de base
  high_cod: riche en morue
  low_cod: pauvre en morue
  gains: gagne
  loses: perd
  steady: varie de moins de 5 %
  agrees: concorde
  disagrees: ne concorde pas
  Fishery: Pêche
  Cetacea: Cétacés
  Harp seals: Phoques du Groenland
  Hooded seals: Phoques à capuchon
  Grey seals: Phoques gris
  Grey seal males: Phoques gris mâles
  Grey seal females: Phoques gris femelles
  Harbour seals: Phoques communs
  Seabirds: Oiseaux marins
  Large cod: Grande morue
  Small cod: Petite morue
  Green. halibut: Flétan du Groenland
  Small Amer. plaice: Petite plie canadienne
  Large Amer. plaice: Grande plie canadienne
  Flounders: Autres plies
  Skates: Raies
  Redfish: Sébastes
  Large demersals: Grands démersaux
  Small demersals: Petits démersaux
  Capelin: Capelan
  Large pelagics: Grands pélagiques
  Pisci. small pelagics: Petits pélag. piscivores
  Plank. small pelagics: Petits pélag. planctivores
  Shrimp: Crevettes
  Large crustacea: Grands crustacés
  Echinoderms: Échinodermes
  Molluscs: Mollusques
  Polychaetes: Polychètes
  Other ben. inver.: Autres invert. benthiques
  Large zooplankton: Grand zooplancton
  Small zooplankton: Petit zooplancton
  Phytoplankton: Phytoplancton
  Detritus: Détritus
in_sentence:  # each follows a noun
  Cetacea: des cétacés
  Harp seals: des phoques du Groenland
  Hooded seals: des phoques à capuchon
  Grey seals: des phoques gris
  Grey seal males: des phoques gris mâles
  Grey seal females: des phoques gris femelles
  Harbour seals: des phoques communs
  Seabirds: des oiseaux marins
  Large cod: de la grande morue
  Small cod: de la petite morue
  Green. halibut: du flétan du Groenland
  Small Amer. plaice: de la petite plie canadienne
  Large Amer. plaice: de la grande plie canadienne
  Flounders: des autres plies
  Skates: des raies
  Redfish: des sébastes
  Large demersals: des grands démersaux
  Small demersals: des petits démersaux
  Capelin: du capelan
  Large pelagics: des grands pélagiques
  Pisci. small pelagics: des petits pélagiques piscivores
  Plank. small pelagics: des petits pélagiques planctivores
  Shrimp: des crevettes
  Large crustacea: des grands crustacés
  Echinoderms: des échinodermes
  Molluscs: des mollusques
  Polychaetes: des polychètes
  Other ben. inver.: des autres invertébrés benthiques
  Large zooplankton: du grand zooplancton
  Small zooplankton: du petit zooplancton
  Phytoplankton: du phytoplancton
  Detritus: des détritus
