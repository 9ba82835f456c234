extends: censored
title: Maquereau bleu
figures:
  landings:
    caption: Débarquements par flottille et bornes des prises totales de ce stock, qui ne comptent qu'une
      part des prises américaines. Les navires étrangers en eaux américaines sont exclus.
    alt: Aires empilées des débarquements par année, avec deux lignes pour les bornes.
    x: Année
    y: Prises (kt)
tables:
  landings:
    caption: Débarquements, bornes des prises et indice d'œufs des dernières années.
    columns:
      canada_landings: Canada (t)
      us_landings: É.-U. (t)
      catch_lower: Borne inférieure (t)
      catch_upper: Borne supérieure (t)
      egg_index: Œufs (mille milliards)
  fleets:
    caption: Débarquements par flottille, en tonnes.
  missing_catch:
    caption: Prises projetées hors TAC, sur toutes les années du tableau de décision.
    columns:
      recruitment: Recrutement
      canada_catch_5: Canada 5 % (t)
      canada_catch_95: Canada 95 % (t)
      us_catch_5: É.-U. 5 % (t)
      us_catch_95: É.-U. 95 % (t)
  paper:
    caption: Cette évaluation à côté de Smith et al. (2022), avec leurs trois définitions de la BSR. Leur
      F40% provient d'une grille au pas de 0,01. Les tolérances sont de 12 % pour la BSR, 5 % pour le
      PRL, 8 points pour les probabilités et 0,12 pour les rapports.
  definitions:
    caption: >-
      Ajustement et points de référence avec une seule définition de la BSR. Le mélange publié compare la BSR après
      M à un PRL du 1er janvier.
labels:
  canada_landings: Débarquements canadiens
  canada_commercial_t: Canada
  canada_foreign_t: Étrangers, au Canada
  canada_other: Canada, non ventilé
  us_commercial_t: É.-U., commercial
  us_recreational_t: É.-U., récréatif
  us_discards_t: É.-U., rejets
  us_other: É.-U., non ventilé
  lower_bound: Borne inférieure
  upper_bound: Borne supérieure
  paper_ssb: BSR en {year} (t)
  paper_recruitment: Recrues en {year} (milliers)
  paper_fbar: F moyen en {year}
  paper_catch: Prises en {year} (t)
  paper_p_above_lrp: P(BSR > PRL) en {year}, TAC {tac:,.0f} t, {recruitment}
  paper_ssb_over_lrp: BSR/PRL en {year}, TAC {tac:,.0f} t, {recruitment}
  index: Production d'œufs (mille milliards)
  egg_survey: Indice d'œufs
names:
  landings: débarquements
  canadian_catch: prises canadiennes
  us_catch: prises américaines
  egg_index: indice d'œufs
brief:
  paper: >-
    Smith, A.D., Girard, L., Boudreau, M., Van Beveren, E. et Plourde, S. 2022. Secr. can. des avis sci. du MPO. Doc. de
    rech. 2022/045. Source du modèle et des tableaux fournis avec gulfstock, qu'un modèle de langue a transcrits.
