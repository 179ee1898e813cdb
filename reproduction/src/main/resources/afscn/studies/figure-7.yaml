version: 1
figure: 7
title: Progress of ALLS and the others on overlaps
section: "7"
about: >-
  The mean best value so far, with ALLS beside the three algorithms that it draws on. The paper draws R4; we add A1.
show: [progress]
days: [R4, A1]
objectives: [overlaps]
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: rls, title: RLS}
  - {algorithm: swo, title: SWO}
  - {algorithm: alls, title: ALLS}
profiles:
  standard: {standInRuns: 7}
  preview: {days: [A1], runs: 3}
  quick: skip
