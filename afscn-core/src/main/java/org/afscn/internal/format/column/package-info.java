/** Finds out what a table's columns mean. */
@NullMarked
package org.afscn.internal.format.column;

import org.jspecify.annotations.NullMarked;
