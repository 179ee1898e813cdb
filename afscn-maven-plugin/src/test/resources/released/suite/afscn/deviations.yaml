version: 1
deviations:
  - reason: The published value is invented.
    cells:
      - {study: searches, day: harbour, objective: overlaps, algorithm: sampled,
         expected: {mean: 50.0, sd: 10.0}, statistics: [mean], samples: 40}
