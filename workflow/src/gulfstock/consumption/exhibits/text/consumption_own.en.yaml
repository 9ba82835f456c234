extends: consumption
title: "{stock}: consumption by predators"
headline:
  total: In {year}, the predators counted ate {median:.3s} t (95% interval {lower:.2s} to {upper:.2s} t).
labels: {landings: Landings, landings_t: Landings (t)}
