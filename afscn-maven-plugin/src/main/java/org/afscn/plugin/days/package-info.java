/** Where the days of a study come from: real files, stand-ins and the user's own. */
@NullMarked
package org.afscn.plugin.days;

import org.jspecify.annotations.NullMarked;
