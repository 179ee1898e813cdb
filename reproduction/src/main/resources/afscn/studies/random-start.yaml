version: 1
title: SWO from a random start beside SWO and Genitor
section: "6.3"
about: >-
  The comparison from which the paper concludes that SWO owes little to its greedy start.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: swo, label: random-start-swo, title: RandomStartSWO, parameters: {start: random}}
  - {algorithm: swo, title: SWO}
  - {algorithm: genitor, title: Genitor}
profiles:
  standard: {standInRuns: 6}
  quick: skip
