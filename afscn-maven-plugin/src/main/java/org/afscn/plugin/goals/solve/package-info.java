/** Schedules one day from the user's files, and checks such a result again. */
@NullMarked
package org.afscn.plugin.goals.solve;

import org.jspecify.annotations.NullMarked;
