version: 1
title: Distinct values met in a search
section: "6.1"
about: >-
  How many different values the 8,000 evaluations of one run give, as a mean over the runs. The fewer there are, the
  more permutations share each.
kind: values
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
objectives: [conflicts, overlaps]
runs: 5
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: rls, title: RLS}
profiles:
  standard: {days: [A1, A2, A3, A4, A5, A6, A7]}
  quick: skip
