package org.afscn.plugin.judging.behaviour;

import org.afscn.plugin.declared.reference.Curve;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.judging.check.Numbers;

/** How far one point of a curve has moved from its record. Upwards is worse. */
public record Displacement(Subject subject, Curve.Point recorded, int recordedRuns, Curve.Point observed, int runs) {
    public double difference() {
        return observed.mean() - recorded.mean();
    }

    /** Takes the larger of the pooled error and Welch's, so that a sample which lacks a rare jump is not trusted. */
    public double standardError() {
        double before = recorded.sd() * recorded.sd();
        double now = observed.sd() * observed.sd();
        double pooled = ((recordedRuns - 1) * before + (runs - 1) * now) / degreesOfFreedom();
        return Math.sqrt(Math.max(pooled / recordedRuns + pooled / runs, before / recordedRuns + now / runs));
    }

    int degreesOfFreedom() {
        return Math.max(1, recordedRuns + runs - 2);
    }

    /** Returns the difference in standard errors, which is infinite if it is one between constants. */
    public double score() {
        return difference() == 0 ? 0 : difference() / standardError();
    }

    public String direction() {
        return difference() > 0 ? "worse" : "better";
    }

    /** Says where, in which direction and by how much. */
    public String describe() {
        double size = Math.abs(difference());
        String share = recorded.mean() > 0 ? " (" + Numbers.of(100 * size / recorded.mean(), 1) + "%)" : "";
        String evidence = Double.isFinite(score()) && runs > 1
                ? ", " + Numbers.of(Math.abs(score()), 1) + " standard errors apart in " + runs + " runs"
                : "";
        return direction() + " by " + Numbers.of(size, 2) + share + " on " + subject.day()
                + " " + subject.objectiveName() + " after " + recorded.evaluations()
                + (recorded.evaluations() == 1 ? " evaluation" : " evaluations")
                + (runs > 1 ? ", where the mean best value is " : ", where the value is ")
                + Numbers.of(observed.mean(), 2) + " and was " + Numbers.of(recorded.mean(), 2) + evidence;
    }
}
