notices:
  no_advice: aucun avis, car {reason}
  turned_off: désactivé dans la configuration
  and: "{first} et {second}"
  both: "{first}, et {second}"
  either: "{first}, ou {second}"
