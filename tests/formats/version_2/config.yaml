assessment: small
seed: 1
systems:
- harp_seal
- consumption
- mackerel
- food_web
harp_seal:
  inputs:
    pup_production: raw/harp_seal/pup_production.csv
    pregnancy: raw/harp_seal/pregnancy.csv
    age_composition: raw/harp_seal/age_composition.csv
    removals: raw/harp_seal/removals.csv
    ice:
    - raw/harp_seal/simulated_front_0305.csv
    - raw/harp_seal/simulated_front_0409.csv
    - raw/harp_seal/simulated_gulf_0226.csv
    - raw/harp_seal/simulated_gulf_0326.csv
  stand_ins: {}
  model:
    first_year: 2000
    last_year: null
    plus_age: 36
    prime_age: 10
    first_breeding_age: 4
    mature_age: 8
    youngest_sampled_age: 5
    first_year_effects: false
    density_unit: null
    sources:
      canadian_arctic:
      - from_year: null
        young: 0.5
        adult: 0.5
      bycatch:
      - from_year: null
        young: 1.0
        adult: 1.0
      atlantic_canada:
      - from_year: null
        young: 0.99
        adult: 0.5
      - from_year: 1983
        young: 0.95
        adult: 0.5
      greenland:
      - from_year: null
        young: 0.5
        adult: 0.5
    uncertainty:
      high:
        cv: 0.2
        precision: 25.0
      moderate:
        cv: 0.1
        precision: 100.0
      low:
        cv: 0.05
        precision: 2500.0
    pupping_areas:
      southern_gulf:
        ice: gulf
        share: 0.17
      northern_gulf:
        ice: front
        share: 0.07
      front:
        ice: front
        share: 0.76
    pupping_precision: 30.15
    survival_climate_lag: 0
    fecundity_climate_lag: 1
  priors:
    initial_density:
      distribution: cauchy
      location: 1.0
      scale: 0.5
    pregnancy_precision:
      distribution: cauchy
      location: 0.0
      scale: 2.5
    age_precision:
      distribution: cauchy
      location: 0.0
      scale: 50.0
    fecundity_density:
      distribution: cauchy
      location: 0.0
      scale: 0.1
    survival_density:
      distribution: cauchy
      location: 0.0
      scale: 0.1
    adult_density_share:
      distribution: gamma
      shape: 16.0
      rate: 160.0
    pup_log_hazard_ratio:
      distribution: normal
      mean: 1.1
      sd: 0.2
    survival_sd:
      distribution: cauchy
      location: 0.0
      scale: 0.05
    fecundity_sd:
      distribution: cauchy
      location: 0.0
      scale: 0.05
    barren_log_hazard:
      distribution: cauchy
      location: 0.0
      scale: 0.1
    immaturity:
      distribution: cauchy
      location: 0.0
      scale: 0.1
    prime_log_hazard:
      distribution: cauchy
      location: 0.0
      scale: 0.5
    youth_slope:
      distribution: cauchy
      location: 0.0
      scale: 0.1
    senescence_slope:
      distribution: cauchy
      location: 0.0
      scale: 0.1
    climate_effect:
      distribution: cauchy
      location: 0.0
      scale: 0.1
    ice_effect:
      distribution: normal
      mean: 1.5
      sd: 0.7
    removal_sd:
      distribution: cauchy
      location: 0.0
      scale: 0.5
    mean_young_removal:
      distribution: normal
      mean: 5.0
      sd: 3.0
    mean_adult_removal:
      distribution: normal
      mean: 5.0
      sd: 3.0
    early_mortality:
      distribution: beta
      alpha: 2.5
      beta: 47.5
  chains: 2
  sampling:
    warmup: 20
    draws: 30
    thin: 1
    target_accept: 0.88
  convergence:
    max_r_hat: 1.05
    min_ess: 100.0
    max_divergent_share: 0.01
  checks:
    draws: 60
    refits: true
    variants:
      greenland_young_0: null
      greenland_young_40: null
      pup_variance_3:
        young_share: null
        pup_variance: 3.0
        without: []
        model: {}
        priors: {}
    hindcast_surveys: []
    hindcast_years:
    - 5
  advice:
    capacity:
      draws: 50
      settling_years: 50
      years: 50
    status:
      precautionary: 0.7
      critical: 0.3
      default_r_max: 0.12
      default_recovery: 0.5
      estimated_recovery: 0.75
    projection:
      simulations: 50
      source: atlantic_canada
      other_removal_years: 10
      regime_year: 1995.0
      regime_scale: 2.5
      pupping_shares:
        southern_gulf: 0.15
        northern_gulf: 0.05
        front: 0.8
      run_years: 5
    harvest:
      maximum: null
      step: 50000
      percent_young:
      - 95
      - 50
      ice:
      - recent
      - declining
      slices: 2
    objectives:
      probability: 0.8
      stay_years: 15
      current_years: 10
      revised_generations: 1.5
      growth_probability: 0.95
      growth_years: 30
      fixed_levels: {}
  ice:
    areas:
      gulf:
        weeks:
        - 02-28
        - 03-26
        region: Gulf
      front:
        weeks:
        - 03-05
        - 04-09
        region: Southern Labrador
    ice_type: first_year
    reference_years:
    - 1969
    - 2000
    trend_from: 1980
consumption:
  inputs:
    gannet_abundance: raw/consumption/gannet_abundance.csv
    grey_seal_abundance: raw/consumption/grey_seal_abundance.csv
    cetacean_abundance: raw/consumption/cetacean_abundance.csv
    tuna_abundance: raw/consumption/tuna_abundance.csv
    tuna_mass: raw/consumption/tuna_mass.csv
  stand_ins: {}
  draws: 100
  predators:
    gannets:
      levels:
        colony:
        - bonaventure
        - bird_rock
        - anticosti
        - cape_st_marys
        - funk_island
        - baccalieu_island
        stage:
        - breeders
        - non_breeders
        - chicks
      parameters:
        abundance:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: gannet_abundance
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        abundance_factor:
          where: {}
          fixed: 1.0
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases:
            non_breeders:
              where:
                stage:
                - non_breeders
              fixed: null
              normal: null
              lognormal: null
              uniform:
              - 0.11
              - 0.25
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
            chicks:
              where:
                stage:
                - chicks
              fixed: 0.3
              normal: null
              lognormal: null
              uniform: null
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: gannet_breeding_success
              stand_in: consumption.gannet_figures
        diet_share:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform:
          - 0.54
          - 1.0
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases:
            newfoundland:
              where:
                colony:
                - cape_st_marys
                - funk_island
                - baccalieu_island
              fixed: null
              normal: null
              lognormal: null
              uniform:
              - 0.1
              - 1.0
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
        days:
          where: {}
          fixed: null
          normal:
          - 100.0
          - 12.0
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases:
            newfoundland:
              where:
                colony:
                - cape_st_marys
                - funk_island
                - baccalieu_island
              fixed: null
              normal:
              - 69.0
              - 41.0
              lognormal: null
              uniform: null
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
        energy_need:
          where:
            stage:
            - breeders
            - non_breeders
          fixed: null
          normal:
          - 4865.0
          - 450.0
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        energy_density:
          where: {}
          fixed: null
          normal:
          - 7.5
          - 1.5
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        assimilation:
          where: {}
          fixed: null
          normal:
          - 0.7519
          - 0.034
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        total_intake:
          where:
            stage:
            - chicks
          fixed: 24.174
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
      split:
        colony:
          bonaventure: 0.51
          bird_rock: 0.25
          anticosti: 0.002
          cape_st_marys: 0.13
          funk_island: 0.09
          baccalieu_island: 0.02
      stable_structure: null
      aliases:
        bonaventura: bonaventure
        bird_rocks: bird_rock
      fill_gaps: true
      in_total: true
    grey_seals:
      levels:
        herd:
        - scotian_shelf
        - gulf
        sex:
        - female
        - male
        age:
        - 0
        - 1
        - 2
        - 3
        - 4
        - 5
        - 6
        - 7
        - 8
        - 9
        - 10
        - 11
        - 12
        - 13
        - 14
        - 15
        - 16
        - 17
        - 18
        - 19
        - 20
        - 21
        - 22
        - 23
        - 24
        - 25
        - 26
        - 27
        - 28
        - 29
        - 30
      parameters:
        abundance:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: grey_seal_abundance
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        diet_share:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform:
          - 0.001
          - 0.04
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        days:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform:
          - 152.0
          - 182.0
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        kleiber:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal:
            mean:
            - 293.75
            - 0.75
            covariance:
            - - 5393.1
              - -12.393
            - - -12.393
              - 0.035
            across: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        mass:
          where:
            sex:
            - female
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz:
            asymptote:
            - 183.7
            - 3.57
            displacement:
            - 1.242
            - 0.048
            rate:
            - 0.19
            - 0.014
          table: grey_seal_mass
          stand_in: ''
          unit: null
          shared: []
          months:
          - 6
          - 7
          - 8
          - 9
          - 10
          cases:
            males:
              where:
                sex:
                - male
              fixed: null
              normal: null
              lognormal: null
              uniform: null
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz:
                asymptote:
                - 230.6
                - 6.93
                displacement:
                - 1.521
                - 0.074
                rate:
                - 0.25
                - 0.022
              table: grey_seal_mass
              stand_in: ''
        activity:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert:
          - 1.7
          - 2.0
          - 3.0
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        growth_premium:
          where: {}
          fixed: 1.0
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases:
            age_0:
              where:
                age:
                - 0
              fixed: null
              normal: null
              lognormal: null
              uniform:
              - 1.8
              - 2.0
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
            age_1:
              where:
                age:
                - 1
              fixed: null
              normal: null
              lognormal: null
              uniform:
              - 1.5
              - 1.7
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
            age_2:
              where:
                age:
                - 2
              fixed: null
              normal: null
              lognormal: null
              uniform:
              - 1.25
              - 1.45
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
            age_3:
              where:
                age:
                - 3
              fixed: null
              normal: null
              lognormal: null
              uniform:
              - 1.1
              - 1.3
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
            age_4:
              where:
                age:
                - 4
              fixed: null
              normal: null
              lognormal: null
              uniform:
              - 1.05
              - 1.2
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
            age_5:
              where:
                age:
                - 5
              fixed: null
              normal: null
              lognormal: null
              uniform:
              - 1.03
              - 1.13
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
        metabolic_efficiency:
          where: {}
          fixed: null
          normal:
          - 0.827
          - 0.048
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        energy_density:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert:
          - 3.0
          - 5.6
          - 7.5
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        assimilation:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform:
          - 0.77
          - 1.0
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
      split:
        herd:
          scotian_shelf: 1.0
          gulf: 0.1793
      stable_structure:
        survival:
          female: 0.976
          male: 0.943
        young: 0.27
      aliases:
        femelle: female
        golfe: gulf
        plateau néo-écossais: scotian_shelf
      fill_gaps: true
      in_total: true
    cetaceans:
      levels:
        species:
        - harbour_porpoise
        - common_dolphin
        - white_sided_dolphin
        - pilot_whale
      parameters:
        abundance:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: cetacean_abundance
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        diet_share:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform:
          - 0.001
          - 0.05
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases:
            harbour_porpoise:
              where:
                species:
                - harbour_porpoise
              fixed: null
              normal: null
              lognormal: null
              uniform:
              - 0.001
              - 0.07
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
            pilot_whale:
              where:
                species:
                - pilot_whale
              fixed: null
              normal: null
              lognormal: null
              uniform:
              - 0.001
              - 0.1
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
        days:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform:
          - 152.0
          - 182.0
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        kleiber_food:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal:
            mean:
            - 0.313
            - 0.66
            covariance:
            - - 0.004
              - -0.0021
            - - -0.0021
              - 0.0012
            across: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        mass:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases:
            harbour_porpoise:
              where:
                species:
                - harbour_porpoise
              fixed: null
              normal:
              - 31.0
              - 6.2
              lognormal: null
              uniform: null
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
            common_dolphin:
              where:
                species:
                - common_dolphin
              fixed: null
              normal:
              - 80.0
              - 16.0
              lognormal: null
              uniform: null
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
            white_sided_dolphin:
              where:
                species:
                - white_sided_dolphin
              fixed: null
              normal:
              - 92.0
              - 18.4
              lognormal: null
              uniform: null
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
            pilot_whale:
              where:
                species:
                - pilot_whale
              fixed: null
              normal:
              - 850.0
              - 170.0
              lognormal: null
              uniform: null
              pert: null
              gamma: null
              multivariate_normal: null
              gompertz: null
              table: null
              stand_in: ''
      split: {}
      stable_structure: null
      aliases: {}
      fill_gaps: false
      in_total: false
    tuna:
      levels: {}
      parameters:
        abundance:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: tuna_abundance
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        diet_share:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform:
          - 0.1
          - 0.75
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        days:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform:
          - 122.0
          - 168.0
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        mass:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: tuna_mass
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        ration:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert:
          - 0.005
          - 0.015
          - 0.04
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
      split: {}
      stable_structure: null
      aliases: {}
      fill_gaps: true
      in_total: true
    groundfish:
      levels:
        species: []
      parameters:
        consumption:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform: null
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: groundfish_consumption
          stand_in: ''
          unit: null
          shared: []
          months: null
          cases: {}
        stock_share:
          where: {}
          fixed: null
          normal: null
          lognormal: null
          uniform:
          - 0.15
          - 0.85
          pert: null
          gamma: null
          multivariate_normal: null
          gompertz: null
          table: null
          stand_in: ''
          unit: null
          shared:
          - species
          months: null
          cases: {}
      split: {}
      stable_structure: null
      aliases: {}
      fill_gaps: true
      in_total: true
mackerel:
  inputs:
    catch_at_age: raw/mackerel/catch_at_age.csv
    weight_at_age: raw/mackerel/weight_at_age.csv
    maturity_at_age: raw/mackerel/maturity_at_age.csv
    fecundity_at_age: raw/mackerel/fecundity_at_age.csv
    fraction_female: raw/mackerel/fraction_female.csv
    egg_index: raw/mackerel/egg_index.csv
    landings: raw/mackerel/landings.csv
    egg_stations: raw/mackerel/egg_stations.csv
    fish_samples: raw/mackerel/fish_samples.csv
    length_samples: raw/mackerel/length_samples.csv
    landings_by_stratum: raw/mackerel/landings_by_stratum.csv
  stand_ins: {}
  first_year: null
  last_year: null
  natural_mortality: 0.27
  smoothing: 3.16
  bounds:
    canada_factor: 1.1
    us_share:
    - 0.25
    - 0.5
    unreported:
    - - 1968
      - 7510.0
    - - 1991
      - 10510.0
    - - 2018
      - 7882.5
    - - 2019
      - 5255.0
    - - 2020
      - 2627.5
  fit:
    ssb_definition: paper
    spawning_time: 0.47
    selectivity_groups: null
    composition_groups: null
    survival_groups: null
    mean_f_ages: null
    catch_bound_sd: 0.01
    zero_catch_at_age: 0.5
    fixed: {}
    starts: 1
  reference:
    spawners_share: 0.4
    biology_years: 15
    recruitment_years: null
    limit_share: 0.4
    upper_share: 0.8
  projection:
    draws: 100
    years: 3
    tacs:
    - 0.0
    - 8000.0
    f_multiples: []
    control_rule:
      below_lrp: 0.0
      above_usr: 1.0
    recruitment:
    - beverton_holt
    - recent_mean
    recent_years: 10
    recent_autocorrelation: 0.9
    maximum_f: 2.5
    extinct_below: 1000.0
    risk: 0.5
    rebuilding_probability: 0.75
    rebuilding_years: 4
    missing_catch:
      canada: 2000.0
      canada_trend: 0.83
      canada_cv: 0.125
      us_ssb_shares:
      - 0.05
      - 0.3
      us_maximum: 20000.0
      us_share:
      - 0.25
      - 0.5
      us_share_sd: 0.08
  diagnostics:
    peels: 1
    natural_mortality:
    - 0.24
    upper_bound_factors:
    - 2.0
    self_tests: 1
    starts: 1
    residuals: true
    ssb_definitions: true
  posterior: null
  samples:
    update: []
    ages: null
    egg_survey:
      area_m2: 69450000000.0
      trim_hull: true
      passes: first
      variogram: spherical
      incubation_intercept: 7.76
      incubation_slope: -1.61
      min_share_of_peak: 0.5
      assumed_midpoint_se: 2.0
      assumed_slope_cv: 0.15
    spawners:
      months:
      - 6
      - 7
      divisions:
      - 4T
      mature_stage: 3
      ripe_stage: 5
    biology:
      minimum_size_mm: 268.0
      min_fish: 10
      recent_cohorts: 2
      fecundity_intercept: 12.4
      fecundity_per_year: 0.0139
      fecundity_per_gram: 0.00826
    catch:
      length_class_mm: 5.0
      min_measured: 100
      min_aged: 30
      adjacent_divisions:
      - - 2J
        - 3K
      - - 3K
        - 3L
      - - 3L
        - 3P
      - - 3P
        - 4R
        - 4V
      - - 4R
        - 4S
        - 4T
      - - 4T
        - 4V
      - - 4V
        - 4W
      - - 4W
        - 4X
      - - 4X
        - 5Y
        - 5Z
      - - 2J3KL
        - 4RST
        - 4V3P
      - - 4V3P
        - 4WX5YZ
      similar_gears:
      - - seine
        - trap
        - weir
      - - handline
        - jigger
      bootstraps: 20
  predation:
    enabled: true
    residual_mortality: 0.2
    selectivity:
    - 1.0
    min_log_sd: 0.1
    min_coverage: 0.75
food_web:
  inputs:
    groups: raw/food_web/groups.csv
    grey_seal_diets: raw/food_web/grey_seal_diets.csv
    southern_gulf_1980s_groups: raw/food_web/southern_gulf_1980s_groups.csv
    southern_gulf_1980s_diet: raw/food_web/southern_gulf_1980s_diet.csv
    male_grey_seal_diet_scenarios: raw/food_web/male_grey_seal_diet_scenarios.csv
    grey_seal_removals: raw/food_web/grey_seal_removals.csv
  stand_ins: {}
  area_km2: null
  reconstruction:
    area_km2: 64075.0
    biomass:
      Grey seal males: 0.025
    fishing_rate:
      Large cod: 0.0189
    split_group: Grey seals
    split_into:
      males: Grey seal males
      females: Grey seal females
  balancing:
    rebalance: null
    max_ee: 1.0
    fixed_diets: []
  ecosim:
    vulnerability: 2.0
    by_predator: {}
    by_link: {}
    tolerance: 1.0e-06
  scenarios:
    first_year: 1995
    last_year: 2020
    removed_group: Grey seal males
    focal_group: Large cod
    removal_year: 2010
    removal_percent:
    - 0
    - 50
  series:
    last_year: null
    stocks:
      Large cod:
      - COD4TVn
      Large Amer. plaice:
      - AMPL4T
      Large demersals:
      - WHAKE4T
      Plank. small pelagics:
      - HERR4TFA
      - HERR4TSP
      Flounders:
      - WINFLOUN4T
      - WITFLOUN4RST
      Green. halibut:
      - GHAL4RST
      Shrimp:
      - PANDAL4RST
      Large crustacea:
      - SNOWCRABSGSL
  fit:
    by: predator
    starts: 2
    max_parameters: 1
    patience: 3
  ensemble:
    members: 8
    members_per_job: 4
    sweeps: 3
    cv:
      biomass: 0.3
      pb: 0.2
      qb: 0.2
      diet: 0.3
      catch: 0.1
      vulnerability: 0.5
