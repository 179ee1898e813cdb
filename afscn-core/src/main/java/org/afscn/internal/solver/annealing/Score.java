package org.afscn.internal.solver.annealing;

import java.util.Arrays;
import org.afscn.internal.compiled.Goal;
import org.afscn.internal.compiled.Level;
import org.afscn.internal.compiled.Network;

/** What an {@link Agenda} scores on each {@link Level}, kept up to date request by request. */
final class Score {
    private final Goal goal;
    private final Network network;
    private final Agenda agenda;
    private final Level[] levels;

    /** The score by level; then each satellite's unserved share; then, for each request, its cost on each of the levels. */
    private final Trail trail;

    private final int firstCost;

    Score(Goal goal, Agenda agenda) {
        this.goal = goal;
        this.agenda = agenda;
        network = goal.network();
        levels = goal.levels().toArray(new Level[0]);
        firstCost = Level.COUNT + network.satellites();
        trail = new Trail(firstCost + levels.length * network.size());
    }

    /** Scores the agenda afresh. */
    void reset() {
        trail.reset();
        for (int request = 0; request < network.size(); request++) {
            update(request);
            trail.commit();
        }
    }

    /** Takes note of a change to a request's contacts. */
    void update(int request) {
        for (int place = 0; place < levels.length; place++) {
            Level level = levels[place];
            int at = firstCost + request * levels.length + place;
            double change = cost(level, request) - trail.getDouble(at);
            trail.addDouble(at, change);
            if (level == Level.VALUE && goal.balances()) {
                int share = Level.COUNT + network.satellite(request);
                trail.addDouble(level.index(), change * (change + 2 * trail.getDouble(share)));
                trail.addDouble(share, change);
            } else {
                trail.addDouble(level.index(), change);
            }
        }
    }

    private double cost(Level level, int request) {
        if (!agenda.isServed(request)) {
            return goal.bumped(level, request);
        }
        double cost = goal.served(level, request, agenda.served(request))
                + goal.extra(level, agenda.slot(Nodes.first(request)));
        return agenda.isPlaced(Nodes.second(request))
                ? cost + goal.extra(level, agenda.slot(Nodes.second(request)))
                : cost;
    }

    void copyTo(double[] score) {
        Arrays.setAll(score, trail::getDouble);
    }

    void undo() {
        trail.undoTo(0);
    }

    void commit() {
        trail.commit();
    }
}
