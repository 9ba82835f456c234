"""What a working group asks of a fit: refits, residuals and simulation."""
