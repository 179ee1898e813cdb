package org.afscn.plugin.declared.fetch;

import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.afscn.plugin.support.console.Console;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hc.client5.http.ClientProtocolException;

/** Repeats a download that failed for a passing reason, with growing pauses, while its time lasts. */
record Retries(Duration timeout, Console console) {
    interface Attempt {
        byte[] within(Duration time) throws IOException;
    }

    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final int MOST_DOUBLINGS = 5;

    /** An address that nothing answers is more often wrong than down, and another may be waiting to be tried. */
    private static final int MOST_ATTEMPTS_TO_CONNECT = 3;

    private static final List<Class<? extends Exception>> LASTING = List.of(
            BadAnswerException.class,
            ClientProtocolException.class,
            CertificateException.class,
            SSLPeerUnverifiedException.class);

    byte[] get(Object address, Attempt attempt) throws IOException {
        long started = System.nanoTime();
        for (int failures = 1; ; failures++) {
            try {
                return attempt.within(left(started));
            } catch (IOException e) {
                if (!isWorthRetrying(e, failures) || left(started).compareTo(Duration.ZERO) <= 0) {
                    throw e;
                }
                Duration pause = pause(e, failures);
                if (pause.compareTo(left(started)) >= 0) {
                    throw new IOException(
                            e.getMessage() + ", and a pause of " + seconds(pause) + " before attempt " + (failures + 1)
                                    + " would pass afscn.downloadTimeout",
                            e);
                }
                if (!pause.isZero()) {
                    console.info(address + ": " + e.getMessage() + ". Trying again in " + seconds(pause) + ".");
                    sleep(pause);
                }
            }
        }
    }

    private Duration left(long started) {
        return timeout.minusNanos(System.nanoTime() - started);
    }

    private static boolean isWorthRetrying(IOException failure, int failures) {
        return isCausedBy(failure, List.of(ConnectException.class, UnknownHostException.class))
                ? failures < MOST_ATTEMPTS_TO_CONNECT
                : !isCausedBy(failure, LASTING);
    }

    private static boolean isCausedBy(IOException failure, List<Class<? extends Exception>> kinds) {
        return ExceptionUtils.stream(failure)
                .anyMatch(cause -> kinds.stream().anyMatch(kind -> kind.isInstance(cause)));
    }

    private static Duration pause(IOException failure, int failures) {
        Duration own = FIRST_PAUSE.multipliedBy(1L << Math.min(failures - 1, MOST_DOUBLINGS));
        if (failure instanceof BusyException busy) {
            return Collections.max(List.of(own, busy.retryAfter()));
        }
        // The usual first failure is a kept connection that the server has closed since.
        return failures == 1 ? Duration.ZERO : own;
    }

    private static String seconds(Duration time) {
        return (time.toMillis() + 999) / 1000 + " s";
    }

    private static void sleep(Duration pause) throws IOException {
        try {
            Thread.sleep(pause.toMillis() + 1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }
}
