/** The kinds of run, as pure functions of a day, settings and a seed. This code is part of every record's key. */
@NullMarked
package org.afscn.plugin.running.task;

import org.jspecify.annotations.NullMarked;
