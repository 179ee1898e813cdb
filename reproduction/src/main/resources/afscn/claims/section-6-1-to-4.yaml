version: 1
claims:
  - id: identical-schedules
    section: "6.1"
    statement: Over a third of all shifts give the very same schedule.
    test: above
    threshold: 33.34
    of: {study: table-9, algorithm: [random, optimal], statistic: identical-percent}

  - id: plateaus-dominate
    section: "6.1"
    headline: true
    statement: "Plateaus dominate: over 62% of all shifts leave the value unchanged, whichever the objective."
    note: Section 6.4 gives the same figure for overlaps.
    test: above
    threshold: 62
    of: {study: table-9, algorithm: [random, optimal], statistic: equal-percent}

  - id: overlaps-are-finer-for-genitor
    section: "6.1"
    statement: If the search meant is Genitor, it meets about 20 times as many distinct values of overlaps as of conflicts.
    note: The paper does not say in which search it counted, so each reading has a claim, and one that holds is enough.
    test: about
    threshold: 20
    objectives: [overlaps]
    of: {study: distinct-values, algorithm: genitor}
    than: {study: distinct-values, algorithm: genitor, objective: conflicts}

  - id: overlaps-are-finer-for-rls
    section: "6.1"
    statement: If the search meant is RLS, it meets about 20 times as many distinct values of overlaps as of conflicts.
    note: The paper does not say in which search it counted, so each reading has a claim, and one that holds is enough.
    test: about
    threshold: 20
    objectives: [overlaps]
    of: {study: distinct-values, algorithm: rls}
    than: {study: distinct-values, algorithm: rls, objective: conflicts}

  - id: split-solves-a-days
    section: "6.2.1"
    statement: With low-altitude requests first, random sampling finds the fewest conflicts on every A day.
    test: reaches
    of: {study: table-4, algorithm: random-split}
    than: {study: table-4, algorithm: best-known}

  - id: split-fails-on-r-days
    section: "6.2.1"
    statement: That sampling does not find the fewest conflicts on every R day.
    test: misses
    holds: sometimes
    days: {conflicts: [R1, R2, R3, R4, R5]}
    of: {study: split-sampling, algorithm: random-split}
    than: {study: split-sampling, algorithm: best-known}

  - id: split-fails-on-overlaps
    section: "6.2.1"
    statement: That sampling does not find the best known overlaps on every day.
    test: misses
    holds: sometimes
    objectives: [overlaps]
    of: {study: split-sampling, algorithm: random-split}
    than: {study: split-sampling, algorithm: best-known}

  - id: low-before-high
    section: "6.2.1"
    headline: true
    statement: Genitor's solutions share far more low-before-high orderings than chance would give.
    test: exceeds-chance
    of: {study: table-5, algorithm: genitor, statistic: low-high-pairs}
    than: {study: table-5, algorithm: genitor, statistic: pairs-by-chance}

  - id: other-orderings
    section: "6.2.1"
    statement: They share more orderings of other kinds than chance would give, too.
    note: The paper counts as few as one such pair on some days.
    test: exceeds-chance
    of: {study: table-5, algorithm: genitor, statistic: other-pairs}
    than: {study: table-5, algorithm: genitor, statistic: pairs-by-chance}

  - id: most-orderings-are-low-before-high
    section: "6.2.1"
    statement: Most of the shared orderings put a low-altitude request before a high one.
    test: exceeds
    of: {study: table-5, algorithm: genitor, statistic: low-high-pairs}
    than: {study: table-5, algorithm: genitor, statistic: other-pairs}

  - id: orderings-alike-for-both-objectives
    section: "6.2.1"
    statement: On the A days, about as many low-before-high orderings are shared for overlaps as for conflicts.
    test: about
    threshold: 1
    days: {overlaps: [A1, A2, A3, A4, A5, A6, A7]}
    of: {study: table-5, algorithm: genitor, statistic: low-high-pairs}
    than: {study: table-5, algorithm: genitor, statistic: low-high-pairs, objective: conflicts}

  - id: split-can-exclude-the-best
    section: "6.2.1"
    statement: With low-altitude requests always first, Genitor misses the fewest conflicts of R2 and R3, and the best known overlaps of A1, A2, A5 and A7.
    test: misses
    days: {conflicts: [R2, R3], overlaps: [A1, A2, A5, A7]}
    of: {study: [table-6, table-7], algorithm: genitor-split}
    than: {study: table-1, algorithm: best-known}

  - id: split-can-keep-the-best
    section: "6.2.1"
    statement: With low-altitude requests always first, Genitor still finds the best known overlaps of A3, A4 and A6.
    test: reaches
    days: [A3, A4, A6]
    of: {study: table-7, algorithm: genitor-split}
    than: {study: table-7, algorithm: best-known}

  - id: split-can-help-genitor
    section: "6.2.1"
    statement: Putting low-altitude requests first lowers Genitor's overlaps on R1 and R2.
    test: lower
    holds: always
    days: [R1, R2]
    of: {study: table-7, algorithm: genitor-split}
    than: {study: table-3, algorithm: genitor}

  - id: split-genitor-trails-rls
    section: "6.2.1"
    statement: Even so, its best overlaps on R1 and R2 are worse than those of RLS.
    test: misses
    days: [R1, R2]
    of: {study: table-7, algorithm: genitor-split}
    than: {study: table-3, algorithm: rls}

  - id: swo-starts-better
    section: "6.3"
    statement: SWO's first schedule is better than the first of Genitor and RLS.
    test: lower
    of: {study: significance, algorithm: swo, after: 1}
    than: {study: significance, algorithm: [genitor, rls], after: 1}

  - id: greedy-start-is-optimal
    section: "6.3"
    statement: The greedy start alone has the fewest conflicts on A2, A3, A5, A6 and R5, and the best known overlaps on A6 and R5.
    test: reaches
    days: {conflicts: [A2, A3, A5, A6, R5], overlaps: [A6, R5]}
    of: {study: greedy-start, algorithm: greedy}
    than: {study: greedy-start, algorithm: best-known}

  - id: greedy-start-misses-elsewhere
    section: "6.3"
    statement: In every other case the greedy start misses the best known value.
    test: misses
    days:
      conflicts: [A1, A4, A7, R1, R2, R3, R4]
      overlaps: [A1, A2, A3, A4, A5, A7, R1, R2, R3, R4]
    of: {study: greedy-start, algorithm: greedy}
    than: {study: greedy-start, algorithm: best-known}

  - id: random-start-finds-the-best
    section: "6.3"
    statement: From a random start, SWO finds the fewest conflicts on every day but R2, and the best known overlaps on the A days.
    test: reaches
    days:
      conflicts: [A1, A2, A3, A4, A5, A6, A7, R1, R3, R4, R5]
      overlaps: [A1, A2, A3, A4, A5, A6, A7]
    of: {study: random-start, algorithm: random-start-swo}
    than: {study: random-start, algorithm: best-known}

  - id: random-start-can-help
    section: "6.3"
    statement: On R1 and R3, SWO's best run has more conflicts from the greedy start than from a random one.
    test: misses
    days: {conflicts: [R1, R3]}
    of: {study: random-start, algorithm: swo}
    than: {study: random-start, algorithm: random-start-swo}

  - id: random-start-hurts-overlaps
    section: "6.3"
    statement: On the R days, a random start gives SWO more overlaps.
    test: higher
    days: {overlaps: [R1, R2, R3, R4, R5]}
    of: {study: random-start, algorithm: random-start-swo}
    than: {study: random-start, algorithm: swo}

  - id: swo-without-its-start
    section: "6.3"
    headline: true
    statement: "SWO does not depend on its start: from a random one, its best run is as good as Genitor's for both objectives."
    note: The paper excepts the conflicts of R2 and the overlaps of R5, which are just where its best runs are worse.
    test: reaches
    days: &but-two
      conflicts: [A1, A2, A3, A4, A5, A6, A7, R1, R3, R4, R5]
      overlaps: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4]
    of: {study: random-start, algorithm: random-start-swo}
    than: {study: random-start, algorithm: genitor}

  - id: swo-without-its-start-on-average
    section: "6.3"
    statement: If means are meant, SWO from a random start is as good as Genitor for both objectives.
    note: >-
      This is the stronger reading of the same sentence. The paper's own means do not bear it out: for the overlaps of
      A4 it has 11.66 in Table 8 and 9.2 in Table 3.
    test: no-worse
    days: *but-two
    of: {study: random-start, algorithm: random-start-swo}
    than: {study: random-start, algorithm: genitor}

  - id: plateaus-of-conflicts
    section: "6.4"
    statement: For conflicts, over 84% of all shifts leave the value unchanged.
    note: Table 9 itself has 84.0 on A6, and less on R1 and R2.
    test: above
    threshold: 84
    objectives: [conflicts]
    of: {study: table-9, algorithm: [random, optimal], statistic: equal-percent}

  - id: equal-values-outnumber-identical
    section: "6.4"
    statement: More shifts keep the value than keep the very same schedule.
    test: higher
    holds: always
    of: {study: table-9, algorithm: random, statistic: equal-percent}
    than: {study: table-9, algorithm: random, statistic: identical-percent}

  - id: good-permutations-have-more-equals
    section: "6.4"
    statement: The best permutations have more equal neighbours than random ones, on average.
    test: exceeds
    of: {study: table-9, algorithm: optimal, statistic: equal-percent}
    than: {study: table-9, algorithm: random, statistic: equal-percent}

  - id: plateaus-grow
    section: "6.4"
    statement: For overlaps, the best permutations have significantly more equal neighbours than random ones.
    test: higher
    holds: always
    objectives: [overlaps]
    of: {study: table-9, algorithm: optimal, statistic: equal-percent}
    than: {study: table-9, algorithm: random, statistic: equal-percent}

  - id: rls-solves-a-days-early
    section: "6.4"
    statement: On the A days, RLS can reach the best known value within half its budget.
    note: The paper says that this often happens early, and gives no figure.
    test: reaches
    holds: sometimes
    days: [A1, A2, A3, A4, A5, A6, A7]
    of: {study: significance, algorithm: rls, after: 4000}
    than: {study: significance, algorithm: best-known}

  - id: walks-lengthen
    section: "6.4"
    headline: true
    statement: As RLS goes on, a random walk needs more steps to leave its plateau.
    note: As in the paper, the walks of a day and objective start from one run of RLS.
    test: higher
    of: {study: plateau-walks, algorithm: late}
    than: {study: plateau-walks, algorithm: early}

untestable:
  - section: "6.1"
    statement: The greedy builder is the main cause of plateaus, and time windows and coarse values are two more.
    reason: The paper argues this without an experiment that separates the causes. The effects that it cites have claims.
  - section: "6.1"
    statement: A randomised builder would harm Genitor and SWO.
    reason: It is argued from other work, and no such builder is defined.
  - section: "6.2.1"
    statement: The R days share more orderings of other kinds, perhaps because fewer runs end at one value.
    reason: It compares days with each other and guesses at a cause. Each count is a cell of Table 5.
  - section: "6.2.1"
    statement: Putting all low-altitude requests first can be shown to rule out the optimum.
    reason: The argument is not given. The runs that suggest it have a claim.
  - section: "6.2.1"
    statement: No longer chains of orderings were found, though Genitor passes on orderings as building blocks.
    reason: The search for chains is not described, and the rest is an interpretation.
  - section: "6.4"
    statement: For overlaps, the share of equal neighbours is usually near 70%.
    reason: It sums up Table 9, each of whose percentages is checked as a cell.
  - section: "6.4"
    statement: Most walks from a best or nearly best value reach their limit of steps.
    reason: It explains the choice of the limits, from single runs that cannot be repeated. Figure 4 shows ours.
  - section: "6.4"
    statement: Most permutations on a plateau have an exit, but very few of their neighbours are exits.
    reason: The paper gives no figure, and does not say which permutations it looked at.
  - section: "6.4"
    statement: Lower plateaus have fewer exits, and may be larger.
    reason: These are conjectures from unpublished trials, and plateaus are too large to list. The walks have a claim.
