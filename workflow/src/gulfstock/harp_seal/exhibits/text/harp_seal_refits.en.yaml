extends: seal_refits
title: Harp seal variants and hindcasts
names:
  greenland_young_0: Greenland hunt 0% young
  greenland_young_40: Greenland hunt 40% young
