days: [toy]
algorithms:
  - rls
  - genitro
