package org.afscn.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;

/** Hashes a day's content. Stored certificates and baselines hold this hash, so the encoding must never change. */
final class DayChecksum {
    private final MessageDigest digest = DigestUtils.getSha256Digest();
    private final ByteBuffer number = ByteBuffer.allocate(Integer.BYTES);

    private DayChecksum() {}

    static String of(List<Request> requests, List<Downtime> downtimes) {
        DayChecksum sum = new DayChecksum();
        sum.add(requests.size());
        for (Request request : requests) {
            sum.add(request.name());
            sum.add(request.altitude().name());
            sum.add(request.turnaround(), request.alternatives().size());
            for (Alternative alternative : request.alternatives()) {
                sum.add(alternative.antenna());
                sum.add(alternative.start(), alternative.end(), alternative.duration());
            }
        }
        for (Downtime downtime : downtimes) {
            sum.add(downtime.antenna());
            sum.add(downtime.start(), downtime.end());
        }
        return HexFormat.of().formatHex(sum.digest.digest());
    }

    private void add(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        add(bytes.length);
        digest.update(bytes);
    }

    private void add(int... values) {
        for (int value : values) {
            digest.update(number.clear().putInt(value).flip());
        }
    }
}
