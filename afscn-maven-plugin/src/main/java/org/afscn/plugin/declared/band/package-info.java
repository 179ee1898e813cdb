/** The rules that say how far a result may be from a published value. See docs/bands.md. */
@NullMarked
package org.afscn.plugin.declared.band;

import org.jspecify.annotations.NullMarked;
