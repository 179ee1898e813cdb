version: 1
title: The five best algorithms compared
section: "5"
about: >-
  An ANOVA over the five algorithms on each day, then each pair by a one-tailed t-test and a rank-sum test at the
  Bonferroni threshold of 0.005.
show: [comparison]
timed: false
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: rls, title: RLS}
  - {algorithm: swo, title: SWO}
  - {algorithm: swo, label: swo1move, title: SWO1Move, parameters: {move: one, swaps: 0}}
  - {algorithm: alls, title: ALLS}
profiles:
  standard: {standInRuns: 7}
  preview: {days: [A1], objectives: [overlaps], runs: 5}
  quick: skip
