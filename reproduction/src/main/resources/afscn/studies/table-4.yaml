version: 1
table: 4
title: Random sampling with the split builder
section: "6.2.1"
about: >-
  Whether scheduling all low-altitude requests first is enough for the best of 100 random permutations to reach the
  best known number of conflicts.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7]
objectives: [conflicts]
algorithms:
  - {algorithm: random, label: random-split, title: Random sampling-S, builder: split, evaluations: 100}
