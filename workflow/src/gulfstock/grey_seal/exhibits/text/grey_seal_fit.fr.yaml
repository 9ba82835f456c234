extends: seal
title: "{stock}"
names: {shelf: Plateau néo-écossais, gulf: Golfe, removals: Prélèvements}
