/** The results site: the pages that sum up a build, and the writing of all pages. */
@NullMarked
package org.afscn.plugin.publishing.site;

import org.jspecify.annotations.NullMarked;
