/** The time-indexed form of a day, and the search for the prices that bound its optimum. */
@NullMarked
package org.afscn.internal.bound;

import org.jspecify.annotations.NullMarked;
