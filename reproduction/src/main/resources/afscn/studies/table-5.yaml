version: 1
table: 5
title: Orderings common to Genitor's solutions
section: "6.2.1"
about: >-
  The pairs of requests that stand in the same order in every Genitor solution of one value, the best that a fifth of
  the runs reach, beside the number of pairs that chance would give.
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
kind: orderings
runs: 1000
standInRuns: 100
algorithms:
  - {algorithm: genitor, title: Genitor}
profiles:
  standard: {runs: 30, standInRuns: 7}
  quick: skip
