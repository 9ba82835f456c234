"""Management strategy evaluation: harvest rules against operating models, in a closed loop."""
