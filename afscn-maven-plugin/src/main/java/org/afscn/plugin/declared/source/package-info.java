/** Finds the files that declare a suite, and reads YAML with line numbers. */
@NullMarked
package org.afscn.plugin.declared.source;

import org.jspecify.annotations.NullMarked;
