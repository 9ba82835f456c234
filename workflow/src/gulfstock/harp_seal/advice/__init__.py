"""From a fitted herd to reference levels and harvest limits."""

from gulfstock.lazy import lazy

__getattr__, __all__ = lazy(__name__, {"AdviceSettings": "settings", "advise": "whole"})
