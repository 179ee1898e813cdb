/** The goals. They translate parameters and exceptions, and are the only classes that know Maven. */
@NullMarked
package org.afscn.plugin.goals.mojo;

import org.jspecify.annotations.NullMarked;
