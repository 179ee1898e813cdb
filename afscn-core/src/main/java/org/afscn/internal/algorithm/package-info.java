/** The algorithms of the paper. Its variants are their parameters. */
@NullMarked
package org.afscn.internal.algorithm;

import org.jspecify.annotations.NullMarked;
