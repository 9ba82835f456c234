"""The decision table and the strategy evaluation, with the catch that is taken outside the TAC."""
