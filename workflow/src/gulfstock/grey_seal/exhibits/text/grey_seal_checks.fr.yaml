extends: seal_checks
title: "{stock}"
names: {shelf: Plateau néo-écossais, gulf: Golfe}
