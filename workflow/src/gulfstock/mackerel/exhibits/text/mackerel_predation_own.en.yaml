extends: mackerel_predation
title: With predation (exploratory)
