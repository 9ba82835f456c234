notices:
  # Stand-ins
  gannet_figures: approximate gannet figures
  seal_numbers: approximate grey seal numbers
  cetacean_numbers: approximate cetacean numbers
  tuna_figures: approximate tuna figures
  split: reconstructed split of {group} by {levels}
  assumed_split: assumed split of {group} by {levels}
  projected: numbers of {group} projected for {years:spans}
  # Stages
  predator: "{name}"
  against_stock: comparison with the stock
  # The check
  no_file: its table has no file (consumption.inputs.{table})
  no_mackerel: mackerel is not among the systems
  unused_table: no predator uses the table {table}
  unused: "predator {group}, parameter {parameter}: not used by this way of getting intake"
  lone: "predator {group}, parameter {parameter}: {count} strata of one sample or tow add no variance"
  fitted: "predator {group}: its numbers are those of the fitted herds ({herds})"
  own_table: "predator {group}: your table {table} takes precedence over the fitted herds"
  unfitted: "predator {group}: the fitted herds are not used, as some of levels.herd are not among them ({herds})"
  uncounted: "predator {group}: fitted herds that levels.herd does not list are not counted ({herds})"
  shorter: "predator {group}: only the years that its tables share are used ({spans})"
  bundled_predators: "it keeps bundled predators ({names})"
  own_predators: every bundled predator is turned off
  other_stock: "the predators are the Gulf's and the fish stock is your own: set consumption.stock to own, and declare its predators"
