version: 1
title: The paper's algorithms on NASA's Deep Space Network
about: >-
  The paper ends by asking whether its findings hold on other oversubscribed applications. SatNet is one: five real
  weeks in which contacts may shrink, split in two and use arrays of antennas. The algorithms run unchanged, with the
  paper's 30 runs of 8,000 evaluations, and minimise the time that is not served.
show: [service, table, progress, comparison]
days: [W10_2018, W20_2018, W30_2018, W40_2018, W50_2018]
objectives: [time]
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: rls, title: RLS}
  - {algorithm: swo, title: SWO}
  - {algorithm: hbss, title: HBSS}
  - {algorithm: alls, title: ALLS}
  - {algorithm: swo, label: swo1move, title: SWO1Move, parameters: {move: one, swaps: 0}}
  - {algorithm: alls, label: constant-leap, title: Constant leap, parameters: {trend: constant}, runs: 10}
  - {algorithm: alls, label: growing-leap, title: Growing leap, parameters: {trend: growing}, runs: 10}
neighbours: rls
timed: false
proofEvaluations: 600000
# Another seed moves the value by a few percent.
gate: {best-known: 6%}
profiles:
  standard: {days: [W10_2018], runs: {genitor: 3, rls: 3, swo: 3, hbss: 3, alls: 3}}
  quick: skip
