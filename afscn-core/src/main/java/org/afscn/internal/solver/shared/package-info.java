/** What the phases of the solver share: the best schedule and bound, prices, and the limits on their work. */
@NullMarked
package org.afscn.internal.solver.shared;

import org.jspecify.annotations.NullMarked;
