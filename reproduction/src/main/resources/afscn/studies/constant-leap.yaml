version: 1
title: A constant leap beside RLS
section: "7"
about: >-
  The paper's first attempt at ALLS, which makes ten shifts in every step, beside the single shifts of RLS.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: rls, title: RLS}
  - {algorithm: alls, label: constant-leap, title: Constant leap, parameters: {trend: constant}}
profiles:
  standard: {days: [A1, A2, A3, A4, A5, A6, A7], standInRuns: 6}
  quick: skip
