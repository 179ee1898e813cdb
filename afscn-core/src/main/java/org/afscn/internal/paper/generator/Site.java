package org.afscn.internal.paper.generator;

import java.util.List;

/**
 * A tracking station. A request that can use one of its antennas can use them all.
 *
 * @param index its place in the network's ring
 * @param polar whether it lies too far north to see geostationary satellites
 * @param lowWeight its share of the low-altitude passes
 * @param arcWeight its share of the geostationary requests whose arc of stations begins here
 */
record Site(int index, List<String> antennas, boolean polar, int lowWeight, int arcWeight) {}
