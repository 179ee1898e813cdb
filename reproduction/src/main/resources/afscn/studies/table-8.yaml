version: 1
table: 8
title: SWO from a random start
section: "6.3"
about: >-
  Whether SWO owes its results to its greedy first permutation.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: swo, label: random-start-swo, title: RandomStartSWO, parameters: {start: random}}
profiles:
  standard: {runs: 10, standInRuns: 5}
  quick: skip
