/**
 * A user's scheduling problem and its schedules, in exact times.
 *
 * <p>Builders take {@link java.time.Instant} and {@link java.time.Duration}. Accessors give nanoseconds, which for a time
 * count from 1970, or from the origin of a file whose times are plain numbers. Periods include their start and not their
 * end, so two that touch do not overlap.
 */
@NullMarked
package org.afscn.problem;

import org.jspecify.annotations.NullMarked;
