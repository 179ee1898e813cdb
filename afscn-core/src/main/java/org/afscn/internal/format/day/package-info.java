/** Makes a problem of the tables in a user's files, and says what was understood. */
@NullMarked
package org.afscn.internal.format.day;

import org.jspecify.annotations.NullMarked;
