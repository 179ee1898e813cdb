version: 1
title: Random sampling with the split builder, beyond Table 4
section: "6.2.1"
about: >-
  The sampling of Table 4 on the busier days and on overlaps, where the paper says that it no longer suffices.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: random, label: random-split, title: Random sampling-S, builder: split, evaluations: 100}
profiles:
  standard: {days: [A1, A2, A3, A4, A5, A6, A7]}
  quick: skip
