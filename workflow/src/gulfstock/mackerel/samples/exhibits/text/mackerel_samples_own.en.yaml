extends: mackerel_samples
title: Inputs from samples
