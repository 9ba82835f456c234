# What both forms of the fish model say in the same words.
labels:
  the_ssb: La BSR
  the_recruitment: Le recrutement
  the_fbar: La mortalité par pêche (F) moyenne
  the_catch: Le total estimé des prises
  negative_log_likelihood: Log-vraisemblance négative
  at_age: Âge {age}
  more: Plus que prévu
  fewer: Moins que prévu
  mortality: Mortalité (par an)
brief:
  panels: >-
    (A) Prises et, s'il y a lieu, TAC. (B) Biomasse du stock reproducteur (BSR) et, s'il y a lieu, point de référence
    limite (PRL) et point de référence supérieur (PRS). (C) Mortalité par pêche (F) moyenne des âges {first} à {last},
    sa référence s'il y a lieu, et mortalité naturelle (M). (D) Recrutement à l'âge {age}. Les bandes sont les
    intervalles à 95 %, coupés au-delà du double de la plus grande estimation.
  panels_alt: Quatre panneaux par année, pour les prises, la BSR, la mortalité et le recrutement, avec une ligne dans une bande.
  retrospective: "Le patron rétrospectif reste dans la plage habituelle : le rho de Mohn de la BSR est de {rho:.2f}."
  method: "Nielsen et Berg 2014. Fish. Res. 158 : 96–101. Source du modèle à espace d'états."
