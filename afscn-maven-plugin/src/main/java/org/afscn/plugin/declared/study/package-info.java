/** Studies as they are declared: what to run, on which days, and how often in each profile. */
@NullMarked
package org.afscn.plugin.declared.study;

import org.jspecify.annotations.NullMarked;
