/** Templates, addresses and the spelling of numbers, which all pages share. */
@NullMarked
package org.afscn.plugin.publishing.site.render;

import org.jspecify.annotations.NullMarked;
