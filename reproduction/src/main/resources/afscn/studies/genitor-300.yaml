version: 1
title: Genitor-300 beside Genitor
section: "6.5.1"
about: >-
  On the five A days that have just over 300 requests, 300 crossover positions make a child nearly its second parent.
show: [table]
days: [A1, A2, A3, A4, A5]
objectives: [conflicts, overlaps]
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: genitor, label: genitor-300, title: Genitor-300, parameters: {positions: 300}}
profiles:
  standard: {standInRuns: 6}
  quick: skip
