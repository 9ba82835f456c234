"""The egg index, catch at age and reproduction, each estimated from its samples."""
