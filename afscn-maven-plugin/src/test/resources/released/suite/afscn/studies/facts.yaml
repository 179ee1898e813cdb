kind: days
days: [harbour]
objectives: [overlaps]
