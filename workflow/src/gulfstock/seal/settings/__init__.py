"""The settings of each stage. Those that describe a herd have no default: a case gives them."""
