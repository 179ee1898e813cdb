version: 1
table: 90
title: Searches on a small day
section: "1.1"
about: Every key of a study of runs.
kind: runs
show: [table, progress, comparison]
days: [harbour]
objectives: [overlaps]
runs: 3
evaluations: 4
algorithms:
  - rls
  - algorithm: hbss
    label: sampled
    title: Sampled
    parameters: {decay: 0.5}
    builder: split
    samples: evaluations
    runs: 1
    evaluations: 40
gate: {rls: 500%, sampled: 30}
tolerance: {mean: 0.5, sd: 20%}
profiles:
  quick: skip
  standard: {days: [harbour], objectives: [overlaps], runs: {rls: 3, sampled: 1}, standInRuns: 1}
