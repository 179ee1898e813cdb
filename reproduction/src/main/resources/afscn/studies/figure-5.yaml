version: 1
figure: 5
title: Progress of Genitor-k on overlaps
section: "6.5.1"
about: >-
  The mean best value so far for each number of crossover positions. The paper draws R1; we add A1.
show: [progress]
days: [R1, A1]
objectives: [overlaps]
algorithms:
  - {algorithm: genitor, title: Genitor}
  - {algorithm: genitor, label: genitor-10, title: Genitor-10, parameters: {positions: 10}}
  - {algorithm: genitor, label: genitor-50, title: Genitor-50, parameters: {positions: 50}}
  - {algorithm: genitor, label: genitor-100, title: Genitor-100, parameters: {positions: 100}}
  - {algorithm: genitor, label: genitor-150, title: Genitor-150, parameters: {positions: 150}}
  - {algorithm: genitor, label: genitor-200, title: Genitor-200, parameters: {positions: 200}}
  - {algorithm: genitor, label: genitor-250, title: Genitor-250, parameters: {positions: 250}}
  - {algorithm: genitor, label: genitor-300, title: Genitor-300, parameters: {positions: 300}}
  - {algorithm: genitor, label: genitor-350, title: Genitor-350, parameters: {positions: 350}}
profiles:
  standard: {runs: 5}
  quick: skip
