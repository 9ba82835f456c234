"""Read a food web model from the files of Ecopath with Ecosim or Rpath, or from tidy tables."""
