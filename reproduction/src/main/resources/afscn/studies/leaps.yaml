version: 1
title: Shrinking, constant and growing leaps
section: "7"
about: >-
  ALLS beside a leap that stays at ten shifts, one that grows from ten, and the single shifts of RLS.
show: [table, progress]
days: [A1, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: rls, title: RLS}
  - {algorithm: alls, title: ALLS}
  - {algorithm: alls, label: constant-leap, title: Constant leap, parameters: {trend: constant}}
  - {algorithm: alls, label: growing-leap, title: Growing leap, parameters: {trend: growing}}
profiles:
  standard: {objectives: [overlaps], runs: 6}
  quick: skip
