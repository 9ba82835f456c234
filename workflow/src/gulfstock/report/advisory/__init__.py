"""The advisory report: a short Word document for each stock, in the form of DFO's advisory reports."""
