version: 1
title: The paper's searches against the baseline
about: >-
  A guard that needs no real day: on three stand-ins, the best run of each search must come within two conflicts of
  the proven optimum.
show: [table]
days: [SA1, SA4, SA6]
objectives: [conflicts]
runs: 3
gate: {genitor: 2, rls: 2, swo: 2, hbss: 2, alls: 2}
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: rls, title: RLS}
  - {algorithm: swo, title: SWO}
  - {algorithm: hbss, title: HBSS, runs: 1}
  - {algorithm: alls, title: ALLS}
