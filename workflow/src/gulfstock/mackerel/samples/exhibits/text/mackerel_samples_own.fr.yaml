extends: mackerel_samples
title: Intrants tirés des échantillons
