"""From a stock's files to the data of a fit."""
