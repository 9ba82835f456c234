notices:
  # Stages
  harvest: avis de récolte
  declining_ice: avis de récolte avec des glaces en déclin
  variant: variante {name}
  hindcast: prévision rétrospective {name}
  # The check
  no_hunt: "aucun prélèvement n'est déclaré pour « {source} » : nommez la chasse visée dans advice.projection.source"
  fitted_shares: >-
    les projections gardent la répartition ajustée des naissances, car il manque une aire à
    advice.projection.pupping_shares
  outside: "{table} : {years:spans} hors de l'ajustement, qui couvre {period:spans}"
  too_young: "pregnancy : les femelles gestantes de moins de {age} ans sont exclues"
  no_climate: "climate_index : fixé à 0 en {years:spans}"
  no_ice_survival: "ice_survival : fixé à 1 en {years:spans}"
  unit: les distributions a priori de N0 et de phi sont lues en unités de {unit:.0f} phoques
  own_model: >-
    l'ajustement échantillonne le modèle PyMC de inputs.pymc_model, dont les vraisemblances ajoutées échappent aux
    vérifications
  no_survey: il ne resterait aucun relevé des petits
  no_source: les prélèvements n'ont pas de source {source}
  other_ice: model.pupping_areas nomme une aire de glace absente du cas de base
  # Fits and advice
  no_density: "le modèle du phoque n'a pas de densité finie à son point de départ : vérifiez les unités des tableaux"
  refit: le réajustement {name} n'a pas convergé
  reading_left_out: la lecture {name} est exclue de la fourchette, car son ajustement a échoué ou n'a pas convergé
  short_grid: "une limite de récolte dépasse la grille : augmentez advice.harvest.maximum"
  coarse_grid: "toutes les limites de récolte tiennent dans le premier pas de la grille : réduisez advice.harvest.step"
  far_below_k: le troupeau est resté bien en deçà de K
  still_growing: la production de petits augmente encore de {rate:.0%} par année
