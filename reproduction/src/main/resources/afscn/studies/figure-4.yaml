version: 1
figure: 4
title: Random walks on plateaus
section: "6.4"
about: >-
  How many equal-valued steps a random walk takes before it finds a better permutation, starting from where one RLS
  run stands. The paper draws R4; we add A1.
days: [R4, A1]
objectives: [conflicts, overlaps]
kind: plateaus
runs: 100
profiles:
  standard: {runs: 10}
  preview: {days: [A1], runs: 5}
  quick: skip
