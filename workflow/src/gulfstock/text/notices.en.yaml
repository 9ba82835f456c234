notices:
  no_advice: no advice, as {reason}
  turned_off: turned off in the config
  and: "{first} and {second}"
  both: "{first}, and {second}"
  either: "{first}, or {second}"
  taken_as: "taken as {stock}, since {reason}. To decide it yourself, set {key}"
  gulf: the Gulf's stock
  own: your own stock
  bundled_core: "{table} is the bundled table"
  no_core: "{table} is turned off"
  no_overlap: "{table} has no year in common with the bundled table"
  agreement: "{share:.0%} of the {count} values that {table} shares with the bundled table are within {within:.0%} of it"
  withheld: "withheld: the fit failed or did not converge"
  not_advice: "not advice: the fit did not converge"
