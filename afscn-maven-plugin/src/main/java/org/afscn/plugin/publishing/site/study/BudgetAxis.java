package org.afscn.plugin.publishing.site.study;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.afscn.plugin.declared.study.Variant;
import org.afscn.plugin.publishing.site.chart.Axis;

/** The x axis of charts of progress: evaluations, or the share of each one's budget if the budgets differ. */
record BudgetAxis(Axis axis, boolean shares, int steps) {
    /** At the paper's budget of 8,000, this is a point every 100 evaluations. */
    private static final int STEPS = 80;

    static BudgetAxis of(List<Context.Entrant> entrants) {
        IntSummaryStatistics budgets = entrants.stream()
                .mapToInt(entrant -> entrant.variant().evaluations())
                .summaryStatistics();
        boolean shares = budgets.getMin() != budgets.getMax();
        Axis axis = shares
                ? Axis.exactly("Share of each algorithm's budget, %", 0, 100)
                : Axis.exactly("Evaluations", 0, budgets.getMax());
        return new BudgetAxis(axis, shares, Math.min(STEPS, budgets.getMax()));
    }

    /** Returns the evaluations that an algorithm has made at a step, counted from 1. */
    int evaluations(Variant variant, int step) {
        return (int) Math.max(1, (long) variant.evaluations() * step / steps);
    }

    double x(Variant variant, int step) {
        return shares ? 100.0 * step / steps : evaluations(variant, step);
    }
}
