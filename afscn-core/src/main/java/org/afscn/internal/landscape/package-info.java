/** Measures of the search space: neighbours, plateaus and common orderings. */
@NullMarked
package org.afscn.internal.landscape;

import org.jspecify.annotations.NullMarked;
