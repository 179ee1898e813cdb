/** Small tools that every layer may use. */
@NullMarked
package org.afscn.internal.support;

import org.jspecify.annotations.NullMarked;
