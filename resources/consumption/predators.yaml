# The predators of Van Beveren et al. 2024 (DFO Res. Doc. 2024/018), Tables S1-S4 and S6.
# `consumption.predators` in a config overrides these key by key: see docs/consumption.md.
# Shares are fractions, and masses are in kg, unless a unit is named.

gannets:
  levels:
    colony: [bonaventure, bird_rock, anticosti, cape_st_marys, funk_island, baccalieu_island]
    stage: [breeders, non_breeders, chicks]
  aliases: {bonaventura: bonaventure, bird_rocks: bird_rock}
  split:  # for a table of all colonies together (Canadian Wildlife Service)
    colony:
      {bonaventure: 0.51, bird_rock: 0.25, anticosti: 0.002, cape_st_marys: 0.13, funk_island: 0.09, baccalieu_island: 0.02}
  parameters:
    abundance: {table: gannet_abundance}  # breeding birds, not pairs
    abundance_factor:
      fixed: 1
      cases:
        non_breeders: {where: {stage: [non_breeders]}, uniform: [0.11, 0.25]}
        chicks:  # for each breeding bird: about 0.6 a nest
          where: {stage: [chicks]}
          table: gannet_breeding_success
          fixed: 0.3
          stand_in: consumption.gannet_figures
    diet_share:
      uniform: [0.54, 1]
      cases:
        newfoundland:
          where: &newfoundland {colony: [cape_st_marys, funk_island, baccalieu_island]}
          uniform: [0.1, 1]
    days:  # as the authors ran them; Table S1 prints N(71, 29) for Newfoundland
      normal: [100, 12]
      cases:
        newfoundland: {where: *newfoundland, normal: [69, 41]}
    energy_need: {where: {stage: [breeders, non_breeders]}, normal: [4865, 450]}
    energy_density: {normal: [7.5, 1.5]}
    assimilation: {normal: [0.7519, 0.034]}
    total_intake: {where: {stage: [chicks]}, fixed: 24.174}

grey_seals:
  levels:
    herd: [scotian_shelf, gulf]
    sex: [female, male]
    age: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30]
  aliases: {femelle: female, golfe: gulf, shelf: scotian_shelf, plateau néo-écossais: scotian_shelf}
  fitted:  # with grey_seal among the systems
    table: grey_seal_abundance
    split:
      sex: {female: 0.5, male: 0.5}  # at every age, as the seal model itself assumes
  split:  # for a table of the Scotian Shelf alone: in 2021 it held 310,700 of 366,400 (Hammill et al. 2023)
    herd: {scotian_shelf: 1, gulf: 0.1793}
  stable_structure:  # DFO Res. Docs 2017/054 and 2023/053
    survival: {female: 0.976, male: 0.943}
    young: 0.27
  parameters:
    abundance: {table: grey_seal_abundance}
    diet_share: {uniform: [0.001, 0.04]}
    days: {uniform: [152, 182]}
    kleiber:  # Table S2 prints the variance of the exponent as 3.035
      multivariate_normal: {mean: [293.75, 0.75], covariance: [[5393.1, -12.393], [-12.393, 0.035]]}
    mass:
      table: grey_seal_mass
      months: [6, 7, 8, 9, 10]
      where: {sex: [female]}
      gompertz: {asymptote: [183.7, 3.57], displacement: [1.242, 0.048], rate: [0.19, 0.014]}
      cases:
        males:
          table: grey_seal_mass
          where: {sex: [male]}
          gompertz: {asymptote: [230.6, 6.93], displacement: [1.521, 0.074], rate: [0.25, 0.022]}
    activity: {pert: [1.7, 2, 3]}
    growth_premium:
      fixed: 1
      cases:
        age_0: {where: {age: [0]}, uniform: [1.8, 2]}
        age_1: {where: {age: [1]}, uniform: [1.5, 1.7]}
        age_2: {where: {age: [2]}, uniform: [1.25, 1.45]}
        age_3: {where: {age: [3]}, uniform: [1.1, 1.3]}
        age_4: {where: {age: [4]}, uniform: [1.05, 1.2]}
        age_5: {where: {age: [5]}, uniform: [1.03, 1.13]}
    metabolic_efficiency: {normal: [0.827, 0.048]}
    energy_density: {pert: [3, 5.6, 7.5]}
    assimilation: {uniform: [0.77, 1]}

cetaceans:  # two surveys: reported for those years alone, and kept out of the total
  levels:
    species: [harbour_porpoise, common_dolphin, white_sided_dolphin, pilot_whale]
  fill_gaps: false
  in_total: false
  parameters:
    abundance: {table: cetacean_abundance}
    diet_share:
      uniform: [0.001, 0.05]
      cases:
        harbour_porpoise: {where: {species: [harbour_porpoise]}, uniform: [0.001, 0.07]}
        pilot_whale: {where: {species: [pilot_whale]}, uniform: [0.001, 0.1]}
    days: {uniform: [152, 182]}
    kleiber_food:
      multivariate_normal: {mean: [0.313, 0.66], covariance: [[0.004, -0.0021], [-0.0021, 0.0012]]}
    mass:
      cases:
        harbour_porpoise: {where: {species: [harbour_porpoise]}, normal: [31, 6.2]}
        common_dolphin: {where: {species: [common_dolphin]}, normal: [80, 16]}
        white_sided_dolphin: {where: {species: [white_sided_dolphin]}, normal: [92, 18.4]}
        pilot_whale: {where: {species: [pilot_whale]}, normal: [850, 170]}

tuna:
  parameters:
    abundance: {table: tuna_abundance}
    diet_share: {uniform: [0.1, 0.75]}
    days: {uniform: [122, 168]}
    mass: {table: tuna_mass}
    ration: {pert: [0.005, 0.015, 0.04]}

groundfish:  # NOAA's spring estimates are not public: left out until its table is given
  levels:
    species: []
  parameters:
    consumption: {table: groundfish_consumption}
    stock_share: {uniform: [0.15, 0.85], shared: [species]}  # the northern contingent
