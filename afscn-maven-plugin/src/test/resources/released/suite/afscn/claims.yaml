version: 1
claims:
  - id: rls-is-ahead
    statement: RLS ends ahead of sampling.
    section: "1.1"
    test: lower
    days: [harbour]
    objectives: [overlaps]
    of: {study: searches, algorithm: rls, after: 4}
    than:
      - {study: searches, algorithm: sampled, after: 1}
  - id: rls-is-no-worse
    statement: RLS is no worse than sampling.
    test: no-worse
    of: {study: searches, algorithm: rls}
    than: {study: searches, algorithm: sampled}
  - id: sampling-is-higher
    statement: Sampling ends higher than RLS.
    test: higher
    of: {study: searches, algorithm: sampled}
    than: {study: searches, algorithm: rls}
  - id: rls-reaches-the-best
    statement: RLS finds the best value known.
    test: reaches
    of: {study: searches, algorithm: rls, statistic: min}
    than: {study: searches, algorithm: best-known, statistic: min}
  - id: many-shifts-change-nothing
    statement: Over a tenth of all shifts keep the value.
    test: above
    threshold: 10
    of: {study: shifts, algorithm: random, statistic: equal-percent}
