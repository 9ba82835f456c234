"""From a herd's files to the data of a fit."""
