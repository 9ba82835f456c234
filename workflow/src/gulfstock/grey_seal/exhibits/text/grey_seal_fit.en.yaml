extends: seal
title: "{stock}"
names: {shelf: Scotian Shelf, gulf: Gulf, removals: Removals}
in_sentence: {removals: all sources together}
