version: 1
title: Our solver beside the paper's, at equal time
about: >-
  Each algorithm gets the evaluations that it makes in the time of one Genitor run. The budgets are counts, so that
  the results repeat exactly; the provenance page lists the times that they took in this build. Our solver stops
  early once it has a proof. The stand-ins were chosen among days that it solves quickly, so they flatter it.
show: [table, comparison]
days: [A1, A5, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: rls, title: RLS, evaluations: 75000}
  - {algorithm: swo, title: SWO, evaluations: 13000}
  - {algorithm: alls, title: ALLS, evaluations: 16000}
  - {algorithm: priced, title: Priced search, evaluations: 14000}
profiles:
  standard: {days: [A1, R2, R4], runs: 5}
  quick: skip
