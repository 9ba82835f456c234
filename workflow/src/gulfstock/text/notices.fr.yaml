notices:
  no_advice: aucun avis, car {reason}
  turned_off: désactivé dans la configuration
  and: "{first} et {second}"
  both: "{first}, et {second}"
  either: "{first}, ou {second}"
  taken_as: "considéré comme {stock}, car {reason}. Pour en décider vous-même, réglez {key}"
  gulf: le stock du golfe
  own: votre propre stock
  bundled_core: "{table} est le tableau fourni"
  no_core: "{table} est désactivé"
  no_overlap: "{table} n'a aucune année en commun avec le tableau fourni"
  agreement: "{share:.0%} des {count} valeurs que {table} partage avec le tableau fourni s'en écartent de moins de {within:.0%}"
  withheld: "non communiqué : l'ajustement a échoué ou n'a pas convergé"
  not_advice: "ceci n'est pas un avis : l'ajustement n'a pas convergé"
