/** Keeps a user's algorithm apart from the plugin's libraries, from its other runs and from Maven's JVM. */
@NullMarked
package org.afscn.plugin.running.isolation;

import org.jspecify.annotations.NullMarked;
