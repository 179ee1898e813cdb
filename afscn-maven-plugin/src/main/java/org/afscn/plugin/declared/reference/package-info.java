/** What results are held to: published values, declared deviations and the best-known baseline. */
@NullMarked
package org.afscn.plugin.declared.reference;

import org.jspecify.annotations.NullMarked;
