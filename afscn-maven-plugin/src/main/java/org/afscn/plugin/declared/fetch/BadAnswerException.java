package org.afscn.plugin.declared.fetch;

import java.io.IOException;

/** The server is up but its answer is of no use, so another file from it may still be worth asking for. */
final class BadAnswerException extends IOException {
    BadAnswerException(String message) {
        super(message);
    }
}
