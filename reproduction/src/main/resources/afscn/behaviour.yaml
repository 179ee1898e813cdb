# The algorithms that are held to their record in behaviour.csv, which "mvn verify -Paccept" writes.
version: 1
probes:
  # The paper's searches. Moved either way, they are no longer the paper's.
  - fails: changed
    days: [SR1]
    algorithms:
      - genitor
      - rls
      - swo
      - alls
      # Independent samples show more in many short runs than in a few long ones.
      - {algorithm: hbss, evaluations: 500, runs: 512}
      - {algorithm: random, evaluations: 100}
      - {algorithm: random, label: random-split, builder: split, evaluations: 100}

  # A short run through the code that only a variant uses.
  - fails: changed
    days: [SR1]
    objectives: [overlaps]
    algorithms:
      - {algorithm: genitor, label: genitor-50, parameters: {positions: 50}, evaluations: 1000}
      - {algorithm: swo, label: random-start-swo, parameters: {start: random}, evaluations: 300}
      - {algorithm: swo, label: swo1move, parameters: {move: one, swaps: 0}, evaluations: 1000}
      - {algorithm: swo, label: swo-20, parameters: {move: worst, count: 20}, evaluations: 300}
      - {algorithm: alls, label: constant-leap, parameters: {trend: constant}, evaluations: 2000}
      - {algorithm: alls, label: growing-leap, parameters: {trend: growing}, evaluations: 2000}

  # These draw nothing at random and give one value a day, so they get every day.
  - fails: changed
    days: [SA1, SA2, SA3, SA4, SA5, SA6, SA7, SR1, SR2, SR3, SR4, SR5]
    algorithms:
      - {algorithm: gooley, runs: 1, evaluations: 1}
      - {algorithm: swo, label: greedy-start, parameters: {swaps: 0}, runs: 1, evaluations: 1}

  # Our solver may get better.
  - fails: worse
    days: [SR1]
    algorithms: [priced]
