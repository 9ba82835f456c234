"""The equations, written once, and the model that a stock's data and settings make of them."""
