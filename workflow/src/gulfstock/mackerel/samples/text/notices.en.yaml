notices:
  # The check
  simulated: simulated mackerel samples
  built: "{table} is built from samples for {first}-{last}"
  stage: "{name} from samples"
  no_stages: no aged fish of the spawning season has a maturity stage
  no_gonads: no aged, ripe female of the spawning season and ground has a gonad weight
  no_sexes: no aged fish has a sex
  # The egg survey
  no_tows: "no egg index from stations in {years}: no egg densities at the standard stations"
  few_stations: "no egg index from stations in {years}: too few stations were sampled"
  no_eggs: "no egg index from stations in {years}: no eggs were found, and the fit takes the index's logarithm"
  no_curve: "no egg index from stations in {years}: no spawning curve"
  mistimed: the egg survey missed most of the spawning in {years}
  # Port samples
  unsampled: landings with no lengths or no aged fish have no catch at age in {years}
  under_age: fish below the first age are left out of the catch at age in {years}
  unlike_gears: landings were aged with samples from unlike gears in {years}
  tonnes: "{year} ({tonnes:.6g} t)"
  sum_of_products: the sum of products is over {limit:.0%} from the landings in {years}
  unkeyed: over {limit:.0%} of the catch is at lengths with no aged fish in {years}
  separated: mature and immature ages do not overlap, so the ogive is penalised in {years}
  no_ogive: no ogive rises with age, so maturity is as observed in {years}
