title: Checks of the cod model
tables:
  residuals: {caption: Residuals.}
