kind: plateaus
figure: 9
days: [harbour]
objectives: [overlaps]
runs: 2
evaluations: 20
