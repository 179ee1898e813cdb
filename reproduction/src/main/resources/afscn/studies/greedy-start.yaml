version: 1
title: The greedy start alone
section: "6.3"
about: >-
  The schedule of the flexibility order, from which SWO and HBSS start, with no search at all.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: swo, label: greedy, title: Greedy start, parameters: {swaps: 0}, runs: 1, evaluations: 1}
