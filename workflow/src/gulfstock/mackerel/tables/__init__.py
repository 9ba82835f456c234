"""Canadian and US landings, and the catch bounds that they give."""
