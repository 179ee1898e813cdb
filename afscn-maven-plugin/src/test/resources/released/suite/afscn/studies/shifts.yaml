kind: neighbours
days: [harbour]
objectives: [overlaps]
runs: 1
evaluations: 200
algorithms: [rls]
