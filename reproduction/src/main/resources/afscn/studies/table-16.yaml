version: 1
table: 16
title: ALLS
section: "7"
about: >-
  The paper's own algorithm: local search that starts with leaps of ten shifts and ends with single ones.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: alls, title: ALLS}
profiles:
  standard: {standInRuns: 7}
  quick: {days: [A1, A2, A3, A4, A5, A6, A7], objectives: [conflicts], runs: 5}
