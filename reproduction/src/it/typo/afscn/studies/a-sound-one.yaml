days: [toy]
algorithms: [rls]
