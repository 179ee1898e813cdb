/** Downloads the public days. Nothing else in the project opens a connection. */
@NullMarked
package org.afscn.plugin.declared.fetch;

import org.jspecify.annotations.NullMarked;
