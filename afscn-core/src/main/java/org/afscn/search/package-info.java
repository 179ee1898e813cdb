/** What an algorithm implements, and what it is given. Start at {@link org.afscn.search.Algorithm}. */
@NullMarked
package org.afscn.search;

import org.jspecify.annotations.NullMarked;
