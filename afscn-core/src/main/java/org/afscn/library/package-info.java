/** The solver without Maven. Start at {@link org.afscn.library.Scheduler}. */
@NullMarked
package org.afscn.library;

import org.jspecify.annotations.NullMarked;
