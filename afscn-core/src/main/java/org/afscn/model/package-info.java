/** The problem and its solutions, as immutable values. Times are whole minutes, and intervals are half-open. */
@NullMarked
package org.afscn.model;

import org.jspecify.annotations.NullMarked;
