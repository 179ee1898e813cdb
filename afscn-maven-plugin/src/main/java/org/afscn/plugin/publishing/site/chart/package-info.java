/** Charts as records, each with a template of its own. Positions are percentages of the plot, so that it can take any width while its text keeps its size. */
@NullMarked
package org.afscn.plugin.publishing.site.chart;

import org.jspecify.annotations.NullMarked;
