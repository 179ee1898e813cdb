version: 1
group: Our claims on SatNet
claims:
  - id: satnet-plateaus-dominate
    headline: true
    statement: "Plateaus dominate: over 62% of all shifts leave the time not served unchanged."
    note: The paper finds 62% for overlaps, the finer of its two objectives.
    test: above
    threshold: 62
    of: {study: satnet, algorithm: [random-neighbours, final-neighbours]}

  - id: satnet-swo-leads-early
    headline: true
    statement: "SWO leads early: after 500 evaluations it is ahead of Genitor and RLS."
    test: lower
    of: {study: satnet, algorithm: swo, after: 500}
    than: {study: satnet, algorithm: [genitor, rls], after: 500}

  - id: satnet-multiple-moves-help
    headline: true
    statement: "Multiple moves help: SWO ends better than SWO1Move, which moves one trouble maker at a time."
    test: lower
    of: {study: satnet, algorithm: swo}
    than: {study: satnet, algorithm: swo1move}

  - id: satnet-shrinking-leaps-help
    headline: true
    statement: "Shrinking leaps help: ALLS ends better than the single shifts of RLS."
    test: lower
    of: {study: satnet, algorithm: alls}
    than: {study: satnet, algorithm: rls}

  - id: satnet-leaps-must-shrink
    statement: A leap that shrinks ends better than one that stays at ten shifts or grows.
    test: lower
    of: {study: satnet, algorithm: alls}
    than: {study: satnet, algorithm: [constant-leap, growing-leap]}

  - id: satnet-alls-is-as-good
    headline: true
    statement: ALLS is at least as good as Genitor, RLS, SWO and HBSS.
    test: no-worse
    of: {study: satnet, algorithm: alls}
    than: {study: satnet, algorithm: [genitor, rls, swo, hbss]}
