# The offline example: real published tables, and labelled stand-ins where the papers print none.
# It is also the defaults. Every key is listed in docs/config.md.
assessment: example
seed: 1
systems: [harp_seal, mackerel, consumption, food_web]
