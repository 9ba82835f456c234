"""From a fitted herd to reference levels and harvest limits."""
