"""The stages of the model in its censored form (Smith et al. 2022): one fleet, whose catch has bounds and an
age composition, and one index of spawning. It has no likelihood of its own.
"""
