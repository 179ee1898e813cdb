/** The findings for machines and for the build log. */
@NullMarked
package org.afscn.plugin.publishing.output;

import org.jspecify.annotations.NullMarked;
