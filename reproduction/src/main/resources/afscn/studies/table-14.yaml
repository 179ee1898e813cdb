version: 1
table: 14
title: SWO moving one request
section: "6.5.2"
about: >-
  SWO1Move moves one random trouble maker per step, to test whether SWO needs to move them all.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: swo, label: swo1move, title: SWO1Move, parameters: {move: one, swaps: 0}}
profiles:
  standard: {standInRuns: 7}
  quick: skip
