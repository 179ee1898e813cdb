version: 1
title: Trouble makers first
days: [A1, A2, A3, A4, A5, A6, A7]
objectives: [conflicts]
algorithms:
  - trouble-first
  - rls
  - alls
runs: 10
gate: [trouble-first]
