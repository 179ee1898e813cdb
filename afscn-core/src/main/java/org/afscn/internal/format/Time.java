package org.afscn.internal.format;

import org.afscn.internal.exact.TimeForm;

/** A time from a file: when it is, and how it was spelled. */
record Time(long nanos, TimeForm form) {}
