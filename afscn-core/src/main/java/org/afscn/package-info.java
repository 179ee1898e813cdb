/** What every package may throw for wrong input. A program starts from {@code org.afscn.library}. */
@NullMarked
package org.afscn;

import org.jspecify.annotations.NullMarked;
