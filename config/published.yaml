assessment: published
consumption:
  draws: 4000
  inputs:
    gannet_abundance:
    - retrieve:consumption/gannet_anticosti_abundance.txt
    - retrieve:consumption/gannet_baccalieu_island_abundance.txt
    - retrieve:consumption/gannet_bird_rock_abundance.txt
    - retrieve:consumption/gannet_bonaventura_abundance.txt
    - retrieve:consumption/gannet_cape_st_marys_abundance.txt
    - retrieve:consumption/gannet_funk_island_abundance.txt
    gannet_breeding_success:
    - retrieve:consumption/gannet_anticosti_breeding_success.txt
    - retrieve:consumption/gannet_baccalieu_island_breeding_success.txt
    - retrieve:consumption/gannet_bird_rock_breeding_success.txt
    - retrieve:consumption/gannet_bonaventura_breeding_success.txt
    - retrieve:consumption/gannet_cape_st_marys_breeding_success.txt
    - retrieve:consumption/gannet_funk_island_breeding_success.txt
    grey_seal_abundance: retrieve:consumption/grey_seals_scotian_shelf.rda
    grey_seal_mass:
    - retrieve:consumption/grey_seal_monthly_mass_female.csv
    - retrieve:consumption/grey_seal_monthly_mass_male.csv
    cetacean_abundance:
    - retrieve:consumption/common_dolphin_abundance.txt
    - retrieve:consumption/harbour_porpoise_abundance.txt
    - retrieve:consumption/pilot_whale_abundance.txt
    - retrieve:consumption/white_sided_dolphin_abundance.txt
    tuna_abundance: retrieve:consumption/tuna_abundance.txt
    tuna_mass: retrieve:consumption/tuna_mass.txt
  predators:
    grey_seals:
      parameters:
        abundance:
          unit: thousands
        assimilation:
          fixed: 1
food_web:
  inputs:
    ram_legacy: retrieve:food_web/ram_legacy.rda
  series:
    last_year: 2010
  fit:
    starts: 8
mackerel:
  inputs:
    catch_at_age: retrieve:mackerel/lowestoft/cn.dat
    weight_at_age: retrieve:mackerel/lowestoft/sw.dat
    catch_weight_at_age: retrieve:mackerel/lowestoft/cw.dat
    maturity_at_age: retrieve:mackerel/lowestoft/mo.dat
    fecundity_at_age: retrieve:mackerel/lowestoft/fec.dat
    fraction_female: retrieve:mackerel/lowestoft/propFemale.dat
    egg_index: retrieve:mackerel/lowestoft/tep.dat
    canadian_catch: retrieve:mackerel/lowestoft/ct.dat
    egg_stations: retrieve:mackerel/egg_survey/mackerel_ichthyo.csv
    spawning_curves: retrieve:mackerel/egg_survey/gsi_logistic_params.csv
harp_seal:
  inputs:
    ice: retrieve:harp_seal/icegraph_pupping_weeks.xlsx
  ice:
    areas:
      gulf:
        weeks:
        - 02-28
      front:
        weeks:
        - 03-05
  advice:
    objectives:
      fixed_levels:
        paper_n70:
          seals: 4800000
