version: 1
claims:
  - id: plateaus-dominate
    section: "6.1"
    statement: Plateaus dominate. Over 60% of the shifts of a random permutation leave its value unchanged.
    test: above
    threshold: 60
    of: {study: table-9, algorithm: random, statistic: equal-percent}

  - id: identical-schedules
    section: "6.1"
    statement: Over a third of all shifts give the very same schedule.
    test: above
    threshold: 33.34
    of: {study: table-9, algorithm: random, statistic: identical-percent}

  - id: plateaus-grow
    section: "6.4"
    statement: Plateaus grow near the optimum. Good permutations have more equal neighbours than random ones.
    test: higher
    of: {study: table-9, algorithm: optimal, statistic: equal-percent}
    than: {study: table-9, algorithm: random, statistic: equal-percent}

  - id: walks-lengthen
    section: "6.4"
    statement: As RLS goes on, a random walk needs more steps to leave its plateau.
    test: higher
    of: {study: figure-4, algorithm: late}
    than: {study: figure-4, algorithm: early}

  - id: low-before-high
    section: "6.2.1"
    statement: Genitor's solutions share far more low-before-high orderings than chance would give.
    test: exceeds-chance
    of: {study: table-5, algorithm: genitor, statistic: low-high-pairs}
    than: {study: table-5, algorithm: genitor, statistic: pairs-by-chance}

  - id: split-solves-a-days
    section: "6.2.1"
    statement: With low-altitude requests first, random sampling finds the fewest conflicts on every A day.
    test: reaches
    of: {study: table-4, algorithm: random-split}
    than: {study: table-4, algorithm: best-known}

  - id: swo-starts-ahead
    section: "5.1"
    statement: After 500 evaluations SWO is ahead of Genitor and RLS.
    test: lower
    of: {study: significance, algorithm: swo, after: 500}
    than:
      - {study: significance, algorithm: genitor, after: 500}
      - {study: significance, algorithm: rls, after: 500}

  - id: swo-beats-genitor-on-overlaps
    section: "5"
    statement: On the busier R days, SWO ends with fewer overlaps than Genitor.
    test: lower
    days: [R1, R2, R3, R4, R5]
    objectives: [overlaps]
    of: {study: table-3, algorithm: swo}
    than: {study: table-3, algorithm: genitor}

  - id: swo-without-its-start
    section: "6.3"
    statement: SWO does not depend on its greedy start. From a random one it has as few conflicts as Genitor.
    test: no-worse
    objectives: [conflicts]
    of: {study: table-8, algorithm: random-start-swo}
    than: {study: table-2, algorithm: genitor}

  - id: multiple-moves-help-genitor
    section: "6.5.1"
    statement: Multiple moves help Genitor. With 150 crossover positions it has fewer overlaps than with 10.
    test: lower
    of: {study: table-12, algorithm: genitor-150}
    than: {study: table-12, algorithm: genitor-10}

  - id: multiple-moves-help-swo
    section: "6.5.2"
    statement: Multiple moves help SWO. On the busier days it has fewer overlaps than when it moves one request.
    test: lower
    days: [R1, R2, R3, R4]
    objectives: [overlaps]
    of: {study: table-3, algorithm: swo}
    than: {study: table-14, algorithm: swo1move}

  - id: alls-at-least-as-good
    section: "7"
    statement: On the busier R days, ALLS is at least as good as Genitor, RLS and SWO.
    test: no-worse
    days: [R1, R2, R3, R4, R5]
    of: {study: significance, algorithm: alls}
    than:
      - {study: significance, algorithm: genitor}
      - {study: significance, algorithm: rls}
      - {study: significance, algorithm: swo}

  - id: alls-improves-sooner
    section: "7"
    statement: After 1,000 evaluations ALLS is ahead of Genitor and RLS.
    test: lower
    of: {study: significance, algorithm: alls, after: 1000}
    than:
      - {study: significance, algorithm: genitor, after: 1000}
      - {study: significance, algorithm: rls, after: 1000}

  - id: leaps-should-shrink
    section: "7"
    statement: Leaps should shrink. A growing leap ends with more overlaps than ALLS.
    test: higher
    objectives: [overlaps]
    of: {study: leaps, algorithm: growing-leap}
    than: {study: leaps, algorithm: alls}
