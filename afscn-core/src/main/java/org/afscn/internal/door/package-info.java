/**
 * The one way from the Maven plugin to the core's internals: what a suite of studies needs and the public API does not offer.
 * No signature here names another internal class, so all behind it can change without the plugin.
 */
@NullMarked
package org.afscn.internal.door;

import org.jspecify.annotations.NullMarked;
