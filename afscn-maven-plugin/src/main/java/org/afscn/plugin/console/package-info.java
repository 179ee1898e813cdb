/** Where messages for the user go. */
@NullMarked
package org.afscn.plugin.console;

import org.jspecify.annotations.NullMarked;
