/** A day in the user's own times, in nanoseconds, and the grid that turns it into the model's whole numbers. */
@NullMarked
package org.afscn.internal.exact;

import org.jspecify.annotations.NullMarked;
