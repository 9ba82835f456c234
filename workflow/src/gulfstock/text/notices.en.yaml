notices:
  no_advice: no advice, as {reason}
  turned_off: turned off in the config
  and: "{first} and {second}"
  both: "{first}, and {second}"
  either: "{first}, or {second}"
