/** Where messages for the user go. */
@NullMarked
package org.afscn.plugin.support.console;

import org.jspecify.annotations.NullMarked;
