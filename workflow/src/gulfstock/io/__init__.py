"""Tables in and out, however people saved them, and the NetCDF store."""
