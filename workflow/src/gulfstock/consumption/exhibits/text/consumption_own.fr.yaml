extends: consumption
title: "{stock} : consommation par les prédateurs"
headline:
  total: En {year}, les prédateurs comptés ont consommé {median:.3s} t (intervalle à 95 % de {lower:.2s} à {upper:.2s} t).
labels: {landings: Débarquements, landings_t: Débarquements (t)}
