/** Holds each algorithm to its own recorded behaviour, and records it. */
@NullMarked
package org.afscn.plugin.judging.behaviour;

import org.jspecify.annotations.NullMarked;
