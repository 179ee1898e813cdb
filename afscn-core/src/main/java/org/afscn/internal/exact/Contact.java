package org.afscn.internal.exact;

/** A {@link org.afscn.model.Placement} in nanoseconds. As a period it is the block, which includes the turnaround. */
public record Contact(ExactRequest request, String antenna, long start, long end, TimeForm form) implements Period {
    @Override
    public long from() {
        return start - request.turnaround();
    }

    @Override
    public long to() {
        return end;
    }

    /** Says where and when, in the user's times. */
    public String place() {
        return antenna + " from " + form.format(start) + " to " + form.format(end);
    }
}
