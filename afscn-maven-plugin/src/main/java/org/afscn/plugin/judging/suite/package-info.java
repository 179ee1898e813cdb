/** Puts the parts together: from declarations and days to a plan, and from the run store to findings. */
@NullMarked
package org.afscn.plugin.judging.suite;

import org.jspecify.annotations.NullMarked;
