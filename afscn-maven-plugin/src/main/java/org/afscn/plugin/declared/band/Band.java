package org.afscn.plugin.declared.band;

/** The values that pass, both ends included. */
public record Band(double low, double high) {
    static Band around(double centre, double halfWidth) {
        return new Band(Math.max(0, centre - halfWidth), centre + halfWidth);
    }

    /** Compares without rounding. NaN is never inside, and nothing is inside a band that has NaN for an end. */
    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
