version: 1
figure: 2
title: Progress of Genitor, RLS and SWO on conflicts
section: "5.1"
about: >-
  The mean best value so far. The paper draws R2, where SWO starts far ahead and then levels off; we add A1.
show: [progress]
days: [R2, A1]
objectives: [conflicts]
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: rls, title: RLS}
  - {algorithm: swo, title: SWO}
profiles:
  standard: {standInRuns: 7}
  preview: {runs: 3}
  quick: skip
