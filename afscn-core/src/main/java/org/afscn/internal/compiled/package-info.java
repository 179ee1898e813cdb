/** The problem as every search sees it: numbered, with what each rule makes a contact occupy and each objective makes it cost. */
@NullMarked
package org.afscn.internal.compiled;

import org.jspecify.annotations.NullMarked;
