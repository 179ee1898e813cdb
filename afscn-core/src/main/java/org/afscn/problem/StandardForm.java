package org.afscn.problem;

import org.afscn.internal.support.Nanos;

/** The forms of time that need no file to learn them from. */
enum StandardForm implements TimeForm {
    MINUTES {
        @Override
        public String format(long nanos) {
            return Nanos.losslessMinutes(nanos).toPlainString();
        }

        @Override
        public Kind kind() {
            return Kind.NUMBER;
        }
    },
    UTC {
        @Override
        public String format(long nanos) {
            return Nanos.instant(nanos).toString();
        }

        @Override
        public Kind kind() {
            return Kind.INSTANT;
        }
    }
}
