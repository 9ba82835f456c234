"""Read a food web model from the files of Ecopath with Ecosim or Rpath, or from tidy tables."""

from gulfstock.lazy import lazy

__getattr__, __all__ = lazy(__name__, {"read_model": "models"})
