extends: seal_checks
title: Vérifications de l'ajustement pour le phoque du Groenland
