# The papers' assessments, from their authors' public files. Each file is retrieved by the URL and checksum in
# resources/manifest.csv, from the folder that GULFSTOCK_MIRROR names if it is there.
assessment: published
systems: [harp_seal, grey_seal, consumption, mackerel, food_web, fish]

harp_seal:
  inputs:
    ice: retrieve:harp_seal/icegraph_pupping_weeks.xlsx
    climate_index: retrieve:harp_seal/nlci_2024.rda  # releases revise the whole series: never splice them
  model:
    # The paper mentions no running mean. It is our inference, chosen from about ten forms of the index
    # because it agrees best with the paper's Table 7. The other forms are among the readings below.
    climate_years: 5
    first_year_effects: true
  chains: 4
  sampling: {thin: 2}
  convergence: {max_r_hat: 1.02, min_ess: 400}
  # checks: {refits: true}  # the paper's sensitivities and two hindcasts: five more fits
  ice:
    areas:  # the pupping weeks only: the charts of the post-weaning weeks are not in the public workbook
      gulf: {weeks: ["02-28"]}
      front: {weeks: ["03-05"]}
  advice:
    objectives:
      fixed_levels:
        paper_n70: {seals: 4800000}  # N70 of the revised strategy in Table 8 of the paper
  readings:  # beside the usual ones, which need no fit of their own
    # This one mixes more slowly. With the base case's iterations, its least ESS has ranged from 390 to 690.
    climate_yearly: {model: {climate_years: 1}, sampling: {thin: 4}}
    climate_4_years: {model: {climate_years: 4}}
    climate_centred: {model: {survival_climate_lag: -2, fecundity_climate_lag: -1}}

mackerel:
  # The authors' Lowestoft files, with their unrounded biology. Their nm.dat is not used: it holds an M
  # of 0.2, and the published fit sets 0.27. Nor is ctUSA.dat: its 9,800 t for 2020 is not the 8,025 t of
  # the published fit, which the bundled landings have.
  inputs:
    catch_at_age: retrieve:mackerel/lowestoft/cn.dat
    weight_at_age: retrieve:mackerel/lowestoft/sw.dat
    catch_weight_at_age: retrieve:mackerel/lowestoft/cw.dat
    maturity_at_age: retrieve:mackerel/lowestoft/mo.dat
    fecundity_at_age: retrieve:mackerel/lowestoft/fec.dat
    fraction_female: retrieve:mackerel/lowestoft/propFemale.dat
    egg_index: retrieve:mackerel/lowestoft/tep.dat
    canadian_catch: retrieve:mackerel/lowestoft/ct.dat
    # The egg index is rebuilt from these, shown beside Table S7, and fitted as a variant.
    egg_stations: retrieve:mackerel/egg_survey/mackerel_ichthyo.csv
    spawning_curves: retrieve:mackerel/egg_survey/gsi_logistic_params.csv

consumption:
  draws: 4000  # so that Monte Carlo error is small beside the differences from the paper
  inputs:
    # Each file of a list takes its colony, sex or species from its name.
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
    grey_seals:  # their numbers are those of the two herds that grey_seal fits
      parameters:
        assimilation: {fixed: 1}  # Table S2 has U(0.77, 1), but the authors' inputs leave it out

food_web:
  inputs:
    # Relative biomass and fishing rates of ten Gulf stocks, to which the vulnerabilities are fitted.
    ram_legacy: retrieve:food_web/ram_legacy.rda
  series:
    last_year: 2010  # the thesis fits 1995 to 2010
  fit:
    starts: 8

fish:
  stocks:
    greenland_cod:  # as it stands in the SAM package's tests, with its model.cfg
      name: Inshore West Greenland cod
      folder: retrieve:fish/greenland_cod
      biomass_unit: t

advisory:
  stocks:
    mackerel:
      tac: {2016: 8000, 2017: 10000, 2018: 10000, 2019: 8000, 2020: 8000}  # Canada's, from Smith et al. 2022
