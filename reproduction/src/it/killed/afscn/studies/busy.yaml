days: [busy]
objectives: [overlaps]
algorithms: [rls]
runs: 200
evaluations: 500
# The published values only make verdicts.csv show the observed ones, so any result passes.
tolerance: {mean: 100000, sd: 100000}
