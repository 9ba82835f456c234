extends: mackerel_predation
title: Avec prédation (exploratoire)
