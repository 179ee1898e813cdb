/** Computes tasks in parallel, once, and keeps their results on disk. */
@NullMarked
package org.afscn.plugin.running.store;

import org.jspecify.annotations.NullMarked;
