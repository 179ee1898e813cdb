/** The pages of a study: its tables, figures and comparisons, the runs behind them, and their downloads. */
@NullMarked
package org.afscn.plugin.publishing.site.study;

import org.jspecify.annotations.NullMarked;
