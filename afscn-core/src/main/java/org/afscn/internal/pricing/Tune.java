package org.afscn.internal.pricing;

public final class Tune {
    public static double of(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}
