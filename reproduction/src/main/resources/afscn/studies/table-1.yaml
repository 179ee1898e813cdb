version: 1
table: 1
title: The days and their best values
section: "3"
about: >-
  The size of each day, and the best values known for it. Our solver finds these values itself and, where its lower
  bound meets them, proves them optimal.
kind: days
days: [A1, A2, A3, A4, A5, A6, A7, R1, R2, R3, R4, R5]
