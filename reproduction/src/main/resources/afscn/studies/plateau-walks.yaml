version: 1
title: Random walks on the plateaus of every day
section: "6.4"
about: >-
  The walks of Figure 4 on all days, where the paper reports the same behaviour without drawing it.
kind: plateaus
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
runs: 100
standInRuns: 5
profiles:
  standard: skip
  quick: skip
