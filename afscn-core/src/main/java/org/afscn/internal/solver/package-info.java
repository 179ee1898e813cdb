/** Our own solver, which finds a schedule and a lower bound together. */
@NullMarked
package org.afscn.internal.solver;

import org.jspecify.annotations.NullMarked;
