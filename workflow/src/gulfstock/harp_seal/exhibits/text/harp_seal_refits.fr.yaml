extends: seal_refits
title: Variantes et prévisions rétrospectives pour le phoque du Groenland
names:
  greenland_young_0: Chasse au Groenland, 0 % de jeunes
  greenland_young_40: Chasse au Groenland, 40 % de jeunes
