package org.afscn.plugin.running.trial;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.afscn.internal.paper.landscape.PlateauWalks.Plateau;
import org.afscn.plugin.declared.days.NamedDay;
import org.afscn.problem.Objective;

/**
 * The plateaus that one run of RLS met.
 *
 * @param mostSteps where a walk gave up
 * @param valueOf gives the objective's value for one that a plateau has
 */
public record PlateauCurve(
        NamedDay day,
        Objective objective,
        long seed,
        int mostSteps,
        List<Plateau> plateaus,
        IntToDoubleFunction valueOf) {}
