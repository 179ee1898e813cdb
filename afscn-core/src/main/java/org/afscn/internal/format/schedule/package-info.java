/** Writes and reads schedules. */
@NullMarked
package org.afscn.internal.format.schedule;

import org.jspecify.annotations.NullMarked;
