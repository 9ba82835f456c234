notices:
  # Stand-ins
  gannet_figures: données approximatives sur les fous de Bassan
  seal_numbers: effectifs approximatifs de phoques gris
  cetacean_numbers: effectifs approximatifs de cétacés
  tuna_figures: données approximatives sur le thon
  split: répartition reconstituée des {group} par {levels}
  assumed_split: répartition supposée des {group} par {levels}
  projected: effectifs des {group} projetés pour {years:spans}
  # Stages
  predator: "{name}"
  against_stock: comparaison avec le stock
  # The check
  no_file: son tableau n'a pas de fichier (consumption.inputs.{table})
  no_mackerel: le maquereau ne fait pas partie des systèmes
  unused_table: aucun prédateur n'utilise le tableau {table}
  unused: "prédateur {group}, paramètre {parameter} : inutilisé par ce calcul de l'ingestion"
  lone: >-
    prédateur {group}, paramètre {parameter} : {count} strates d'un seul échantillon ou trait n'ajoutent aucune
    variance
  fitted: "prédateur {group} : ses effectifs sont ceux des troupeaux ajustés ({herds})"
  own_table: "prédateur {group} : votre tableau {table} l'emporte sur les troupeaux ajustés"
  unfitted: "prédateur {group} : les troupeaux ajustés ne servent pas, car certains de levels.herd n'en font pas partie ({herds})"
  uncounted: "prédateur {group} : les troupeaux ajustés absents de levels.herd ne sont pas comptés ({herds})"
  shorter: "prédateur {group} : seules les années communes à ses tableaux sont utilisées ({spans})"
  bundled_predators: "des prédateurs fournis sont conservés ({names})"
  own_predators: tous les prédateurs fournis sont désactivés
  other_stock: "les prédateurs sont ceux du golfe, et le stock de poissons est le vôtre : mettez consumption.stock à own et déclarez ses prédateurs"
names:
  gannets: fous de Bassan
  grey seals: phoques gris
  colony: colonie
  herd: troupeau
  sex: sexe
  age: âge
