extends: seal_checks
title: "{stock}"
names: {shelf: Scotian Shelf, gulf: Gulf}
