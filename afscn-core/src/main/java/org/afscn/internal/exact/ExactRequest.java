package org.afscn.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afscn.model.Altitude;

/** A {@link org.afscn.model.Request} in nanoseconds. */
public record ExactRequest(String name, long turnaround, Altitude altitude, List<ExactWindow> windows) {
    public ExactRequest {
        windows = List.copyOf(windows);
    }

    /** Returns the parts of a window in which this request's block meets none of the periods, which are sorted. */
    public List<ExactWindow> freeParts(ExactWindow window, List<? extends Period> taken) {
        List<ExactWindow> parts = new ArrayList<>();
        long from = window.start();
        if (turnaround + window.duration() > 0) {
            for (Period period : taken) {
                if (period.shared(from - turnaround, window.end()) > 0) {
                    parts.add(window.between(from, period.from()));
                    from = period.to() + turnaround;
                }
            }
        }
        parts.add(window.between(from, window.end()));
        return parts.stream().filter(ExactWindow::isLongEnough).toList();
    }

    /** Returns the earliest contact, in the first of the windows that has room for one between the booked contacts. */
    public Optional<Contact> firstGap(List<ExactWindow> usable, Bookings<Contact> booked) {
        return usable.stream()
                .flatMap(window -> freeParts(window, booked.around(this, window).toList()).stream())
                .findFirst()
                .map(gap -> gap.contactAt(this, gap.start()));
    }
}
