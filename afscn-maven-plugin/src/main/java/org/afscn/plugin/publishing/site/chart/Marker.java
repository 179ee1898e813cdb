package org.afscn.plugin.publishing.site.chart;

/**
 * A straight line across a chart, named in its legend.
 *
 * @param kind its class in the style sheet
 * @param at its position along the axis
 */
public record Marker(String label, String kind, double at) {}
