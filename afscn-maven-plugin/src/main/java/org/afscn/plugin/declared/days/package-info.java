/** Where the days of a study come from: real files, stand-ins and the user's own. */
@NullMarked
package org.afscn.plugin.declared.days;

import org.jspecify.annotations.NullMarked;
