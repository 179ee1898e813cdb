/** Holds results to the published values and to the baseline. */
@NullMarked
package org.afscn.plugin.judging.check;

import org.jspecify.annotations.NullMarked;
