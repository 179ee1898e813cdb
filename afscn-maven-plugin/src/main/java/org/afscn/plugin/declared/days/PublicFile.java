package org.afscn.plugin.declared.days;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A published file, known by its content.
 *
 * @param name its name as published
 * @param sha256 its {@link #checksum}
 * @param mostBytes the size beyond which nothing needs to be read to be ruled out
 */
public record PublicFile(String name, String sha256, int mostBytes) {
    /** The largest AFIT file has 70 kB. */
    public static final int MOST_BYTES = 1 << 20;

    public PublicFile(String name, String sha256) {
        this(name, sha256, MOST_BYTES);
    }

    /** Returns the SHA-256 of the content with every line, the last included, ended by a line feed. */
    public static String checksum(byte[] content) {
        String text = new String(content, ISO_8859_1).replace("\r\n", "\n").replace('\r', '\n');
        return DigestUtils.sha256Hex((text.endsWith("\n") ? text : text + "\n").getBytes(ISO_8859_1));
    }

    public boolean matches(byte[] content) {
        return sha256.equals(checksum(content));
    }

    /** Reads as much of a file as is needed to recognise it or rule it out. */
    public byte[] read(Path file) throws IOException {
        return read(file, mostBytes);
    }

    static byte[] read(Path file, int most) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        }
    }
}
