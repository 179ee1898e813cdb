package org.afscn.plugin.running.trial;

import java.util.List;
import org.afscn.internal.landscape.PlateauWalks;
import org.afscn.model.Objective;
import org.afscn.plugin.declared.days.NamedDay;

/**
 * The plateaus that one run of RLS met.
 *
 * @param mostSteps where a walk gave up
 */
public record PlateauCurve(
        NamedDay day, Objective objective, long seed, int mostSteps, List<PlateauWalks.Plateau> plateaus) {}
