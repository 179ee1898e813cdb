/** Says, in the user's own names and times, what is wrong with a schedule and why a request lost out. */
@NullMarked
package org.afscn.internal.explain;

import org.jspecify.annotations.NullMarked;
