/** Turns a study into the tasks that it needs, and their results into statistics. */
@NullMarked
package org.afscn.plugin.running.trial;

import org.jspecify.annotations.NullMarked;
