/** The paper's explanations, declared as data and weighed against the results. No claim fails a build. */
@NullMarked
package org.afscn.plugin.judging.claim;

import org.jspecify.annotations.NullMarked;
