"""The model's log density and its gradient, compiled. `gulfstock.harp_seal.model` is the plain version."""
