version: 1
title: SWO moving one, two or three requests
section: "6.5.2"
about: >-
  SWO1Move, which moves a random trouble maker, beside versions that move the one, two or three that overlap most.
  All start from the plain greedy order.
show: [table]
days: [R1, R2, R3, R4]
objectives: [overlaps]
standInRuns: 6
algorithms:
  - {algorithm: swo, label: swo1move, title: SWO1Move, parameters: {move: one, swaps: 0}}
  - {algorithm: swo, label: swo-1, title: SWO-1, parameters: {move: worst, count: 1, swaps: 0}}
  - {algorithm: swo, label: swo-2, title: SWO-2, parameters: {move: worst, count: 2, swaps: 0}}
  - {algorithm: swo, label: swo-3, title: SWO-3, parameters: {move: worst, count: 3, swaps: 0}}
profiles:
  standard: skip
  quick: skip
