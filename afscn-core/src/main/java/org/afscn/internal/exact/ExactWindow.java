package org.afscn.internal.exact;

/**
 * An {@link org.afscn.model.Alternative} in nanoseconds.
 *
 * @param form how the file spelled the start; stations in different zones each keep their own
 */
public record ExactWindow(String antenna, long start, long end, long duration, TimeForm form) {
    public long latestStart() {
        return end - duration;
    }

    public boolean isLongEnough() {
        return start <= latestStart();
    }

    /** Returns whether a contact lies in this window and has its duration. */
    public boolean allows(Contact contact) {
        return antenna.equals(contact.antenna())
                && start <= contact.start()
                && contact.end() <= end
                && contact.end() - contact.start() == duration;
    }

    /** Returns the contact of a request that starts at the given time in this window. */
    public Contact contactAt(ExactRequest request, long time) {
        return new Contact(request, antenna, time, time + duration, form);
    }

    ExactWindow between(long from, long to) {
        return new ExactWindow(antenna, from, to, duration, form);
    }
}
