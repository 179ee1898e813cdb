kind: days
days: [toy]
