/** Samples and significance tests that stay right when most values are ties. */
@NullMarked
package org.afscn.plugin.support.stats;

import org.jspecify.annotations.NullMarked;
