package org.afscn.internal.door;

import org.afscn.InputException;
import org.afscn.internal.minutes.MinuteView;
import org.afscn.model.Day;
import org.afscn.problem.Objective;
import org.afscn.problem.Problem;
import org.afscn.problem.Schedule;

/** A problem, together with the paper's whole-minute {@link Day} that algorithms see of it. */
public final class DayView {
    final MinuteView minutes;

    private DayView(MinuteView minutes) {
        this.minutes = minutes;
    }

    public static DayView of(Problem problem) {
        return new DayView(MinuteView.of(problem));
    }

    public static DayView of(Day day) {
        return new DayView(MinuteView.of(day));
    }

    public Problem problem() {
        return minutes.problem();
    }

    public Day day() {
        return minutes.day();
    }

    /** Returns whether the day says all that the problem does, and the objective is one of the paper's. */
    public boolean isExactFor(Objective objective) {
        return minutes.isExactFor(objective);
    }

    /** Returns a schedule of the day in the problem's times, or throws {@link InputException} if it is not of this day. */
    public Schedule exact(org.afscn.model.Schedule schedule) {
        return minutes.exact(schedule);
    }
}
