/** Proofs of lower bounds, and their checker. Nothing here depends on the code that searches for them. */
@NullMarked
package org.afscn.internal.certificate;

import org.jspecify.annotations.NullMarked;
