"""The figures, tables and text of the stages that work from samples."""
