/** The project's own solver, which lets the prices of the lower bound guide its search. */
@NullMarked
package org.afscn.internal.oldsolver;

import org.jspecify.annotations.NullMarked;
