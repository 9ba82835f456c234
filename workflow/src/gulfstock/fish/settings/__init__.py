"""The settings of a stock: its model, and the stages that follow a fit."""
