version: 1
table: 7
title: Overlaps of Genitor with the split builder
section: "6.2.1"
about: >-
  With low-altitude requests always first, Genitor ends at one value on each A day, often above the optimum. Those
  values test how overlaps are counted.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [overlaps]
algorithms:
  - {algorithm: genitor, label: genitor-split, title: Genitor-S, builder: split}
profiles:
  standard: {runs: 5, standInRuns: 2}
  quick: skip
