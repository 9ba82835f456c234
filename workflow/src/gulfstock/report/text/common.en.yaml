# Words that every part may use. A part's own catalogue comes first.
stamps:
  more: and {count} more
  stand_ins: "Rests on stand-in data: {items}"
  warnings: "Warning: {items}"
labels:
  year: Year
  age: Age
  group: Group
  source: Source
  scenario: Scenario
  parameter: Parameter
  quantity: Quantity
  unit: Unit
  estimate: Estimate
  lower: Lower 95%
  upper: Upper 95%
  observed: Observed
  fitted: Fitted
  total: Total
  probability: Probability
  critical: Critical zone
  cautious: Cautious zone
  healthy: Healthy zone
  limit_name: LRP
  upper_name: USR
  name_in_sentence: "{name}"
  tonnes_of: "{value:.3s}\_t"
  ours: This assessment
  paper: Published
  difference: Difference
  agrees: Within tolerance
  with_interval: "{estimate} ({lower} to {upper})"
  percentage_points: "{difference}\_points"
  "yes": "yes"
  "no": "no"
headline:
  no_advice: This assessment gives no advice.
brief:
  change: "{what} was {now} in {last}, against {then} in {first}."
  extremes: "{what} was highest in {high} ({most}) and lowest in {low} ({least})."
  zones: >-
    The probabilities of the critical, cautious and healthy zones are {critical:chance}, {cautious:chance} and
    {healthy:chance}.
