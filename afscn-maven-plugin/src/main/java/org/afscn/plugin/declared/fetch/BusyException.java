package org.afscn.plugin.declared.fetch;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;

/** The server cannot answer now, but may later. */
final class BusyException extends IOException {
    static final Set<Integer> STATUSES = Set.of(
            HttpStatus.SC_REQUEST_TIMEOUT,
            HttpStatus.SC_TOO_MANY_REQUESTS,
            HttpStatus.SC_INTERNAL_SERVER_ERROR,
            HttpStatus.SC_BAD_GATEWAY,
            HttpStatus.SC_SERVICE_UNAVAILABLE,
            HttpStatus.SC_GATEWAY_TIMEOUT);

    private final Duration retryAfter;

    BusyException(HttpResponse response) {
        super("HTTP " + response.getCode());
        Header header = response.getFirstHeader(HttpHeaders.RETRY_AFTER);
        retryAfter = header == null ? Duration.ZERO : parse(header.getValue().strip());
    }

    private static Duration parse(String secondsOrDate) {
        if (secondsOrDate.matches("\\d{1,15}")) {
            return Duration.ofSeconds(Long.parseLong(secondsOrDate));
        }
        Instant date = DateUtils.parseStandardDate(secondsOrDate);
        return date == null ? Duration.ZERO : Duration.between(Instant.now(), date);
    }

    /** Returns how long the server asked to be left alone, which is not positive if it did not ask. */
    Duration retryAfter() {
        return retryAfter;
    }
}
