version: 1
table: 6
title: Conflicts of Genitor with the split builder
section: "6.2.1"
about: >-
  Whether Genitor gains or loses when low-altitude requests always go first.
show: [table]
days: [R1, R2, R3, R4, R5]
objectives: [conflicts]
algorithms:
  - {algorithm: genitor, label: genitor-split, title: Genitor-S, builder: split}
profiles:
  standard: {runs: 5, standInRuns: 2}
  quick: skip
