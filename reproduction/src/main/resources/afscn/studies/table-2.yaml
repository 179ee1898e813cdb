version: 1
table: 2
title: Conflicts of five algorithms
section: "5"
about: >-
  How many requests each algorithm bumps. HBSS is measured over single samples, which makes its columns the sharpest
  test of the schedule builder.
show: [table]
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts]
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: rls, title: RLS}
  - {algorithm: swo, title: SWO}
  - {algorithm: hbss, title: HBSS, samples: evaluations}
  - {algorithm: gooley, title: Gooley, runs: 1, evaluations: 1}
profiles:
  standard: {standInRuns: 7}
  quick: {days: [A1, A2, A3, A4, A5, A6, A7], runs: {rls: 30, hbss: 1, gooley: 1}, standInRuns: 5}
