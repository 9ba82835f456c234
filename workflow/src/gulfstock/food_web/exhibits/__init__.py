"""The food web's figures, tables and text."""
