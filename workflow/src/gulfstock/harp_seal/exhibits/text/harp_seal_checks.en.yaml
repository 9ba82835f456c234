extends: seal_checks
title: Checks of the harp seal fit
