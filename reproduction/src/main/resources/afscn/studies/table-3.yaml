version: 1
table: 3
title: Overlaps of five algorithms
section: "5"
about: >-
  The sum of overlaps when every request must be placed. This objective has finer steps than conflicts, so it
  separates the algorithms more.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [overlaps]
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: rls, title: RLS}
  - {algorithm: swo, title: SWO}
  - {algorithm: hbss, title: HBSS, samples: evaluations}
  - {algorithm: gooley, title: Gooley, runs: 1, evaluations: 1}
profiles:
  standard: {standInRuns: 7}
  quick: {days: [A1, A2, A3, A4, A5, A6, A7], runs: {genitor: 5, swo: 5, hbss: 1}, standInRuns: 2}
