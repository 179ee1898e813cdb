/** Computes tasks in parallel, once, and keeps their results on disk. */
@NullMarked
package org.afscn.plugin.store;

import org.jspecify.annotations.NullMarked;
