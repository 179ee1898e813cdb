/** The page of a day, which the site and {@code solve} share: its schedules, their prices, and the requests that lost out. */
@NullMarked
package org.afscn.plugin.publishing.site.day;

import org.jspecify.annotations.NullMarked;
