package org.afscn.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Hashes a problem's content. Stored certificates and baselines hold this hash, so a new rule may add to the encoding only
 * for the problems that use it.
 */
final class ProblemChecksum {
    private final MessageDigest digest = DigestUtils.getSha256Digest();
    private final ByteBuffer numbers = ByteBuffer.allocate(4 * Long.BYTES);

    private ProblemChecksum() {}

    static String of(Problem problem) {
        ProblemChecksum sum = new ProblemChecksum();
        sum.add(problem.requests().size(), problem.downtimes().size(), problem.oneContactPerSatellite() ? 1 : 0);
        problem.requests().forEach(sum::add);
        for (Downtime downtime : problem.downtimes()) {
            sum.add(downtime.antenna());
            sum.add(downtime.period().start(), downtime.period().end());
        }
        problem.minGaps().forEach((satellite, gap) -> {
            sum.add(satellite);
            sum.add(gap.longValue());
        });
        return HexFormat.of().formatHex(sum.digest.digest());
    }

    static String of(Request request) {
        ProblemChecksum sum = new ProblemChecksum();
        sum.add(request);
        return HexFormat.of().formatHex(sum.digest.digest());
    }

    private void add(Request request) {
        add(request.name());
        add(request.satellite());
        add(request.priority().toPlainString());
        add(request.altitude().name());
        add(request.turnaround(), request.teardown(), request.asked(), request.required() ? 1 : 0);
        add(
                request.minDuration().orElse(0),
                request.minPiece().orElse(0),
                request.windows().size());
        for (Window window : request.windows()) {
            add(
                    window.antennas().size(),
                    window.period().start(),
                    window.period().end(),
                    request.longest(window));
            window.antennas().forEach(this::add);
        }
    }

    private void add(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        add(bytes.length);
        digest.update(bytes);
    }

    private void add(long... values) {
        numbers.clear();
        for (long value : values) {
            numbers.putLong(value);
        }
        digest.update(numbers.array(), 0, numbers.position());
    }
}
