extends: seal
title: "{stock}"
names: {shelf: Plateau néo-écossais, gulf: Golfe, removals: Prélèvements}
in_sentence: {removals: toutes sources confondues}
