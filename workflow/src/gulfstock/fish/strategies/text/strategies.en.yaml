title: Harvest rules in a closed loop
headline:
  robust: >
    Of {rules} harvest {rules:rule|rules} tried, these meet both objectives for {year} under every operating model:
    {names}.
  none_robust: >
    Of {rules} harvest {rules:rule|rules} tried, none meets both objectives for {year} under every operating model.
paragraphs:
  withheld: The evaluation of harvest rules rests on a fit that did not converge, and is not shown.
  method: >
    Each rule sets the TAC for {years} years, from simulated data alone, under {models} operating
    {models:model|models}. All rules meet the same random numbers. The objectives for {year} are a probability of
    at least {target:.0%} that spawning biomass is above the limit, and one of at most {risk:.0%} that it declines
    from one year to the next. The Monte Carlo error of these probabilities is at most {error:.1f} points. If a
    refit fails, the last TAC is kept, and the draw still counts.
figures:
  trade_off:
    caption: >
      Catch against risk. A large mark is a rule under the model {first}, and a small one the same rule under
      another model.
    alt: A point for each rule and model. Mean catch is across, and the risk of being below the limit is up.
    x: Mean yearly catch under the TAC ({unit})
    y: Risk of being below the limit in {year}
  ssb:
    caption: Spawning biomass under each rule, in the model {first}, with its 95% interval and three single draws.
    alt: A panel for each rule, with a line in a band by year, and three thin lines.
    x: Year
    y: Spawning biomass ({unit})
  catch:
    caption: The catch under the TAC for each rule, in the model {first}, with its 95% interval and the same draws.
    alt: A panel for each rule, with a line in a band by year, and three thin lines.
    x: Year
    y: Catch ({unit})
tables:
  objectives:
    caption: >
      The rules against the objectives for {year}, in the model {first}. A dash means that the stock is not rebuilt
      by then. The file has every model, with Monte Carlo errors.
    columns: {worst: "P(above the limit), worst model", meets: "Models that meet both, of {models}"}
  by_model: {caption: "The probability that spawning biomass is above the limit in {year}, by operating model."}
  cost_of_error:
    caption: What the assessment's error costs. Each rule that refits is beside the same rule knowing the true stock.
    columns:
      true_p_above_lrp: Knowing the truth
      true_mean_catch: Knowing the truth
      true_catch_variation: Knowing the truth
      mean_catch: Mean catch ({unit})
      failures: Failed refits
  by_year: {caption: "Each rule's performance, by operating model and year."}
labels:
  rule: Rule
  model: Model
  p_above_lrp: P(above the limit)
  p_decline: P(decline)
  mean_catch: Mean catch
  catch_variation: Yearly change in catch
  years_to_rebuild: Years to rebuild
  data_units: data units
  objective: Objective
  median: Median
  draws: Single draws
  lrp: Limit reference point
