package org.afscn.plugin.declared.fetch;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import org.afscn.InputException;

/**
 * Where to download from, in this order. Either may be absent.
 *
 * @param archive a gzipped tar archive that holds the files
 * @param mirror a folder that serves each file under its name; it ends with a slash
 * @param data what messages call the files
 * @param properties those that name the addresses
 */
public record Sources(Optional<URI> archive, Optional<URI> mirror, String data, String properties) {
    private static final String NONE = "none";

    /** Reads two addresses, of which {@code none} turns that source off. */
    public static Sources parse(String archive, String mirror) {
        Sources sources = new Sources(
                address("afscn.archiveUrl", archive.strip()),
                address("afscn.mirrorUrl", mirror.strip()).map(Sources::asFolder),
                "AFIT",
                "afscn.archiveUrl and afscn.mirrorUrl");
        if (sources.archive().isEmpty() && sources.mirror().isEmpty()) {
            throw new InputException(
                    "afscn.archiveUrl and afscn.mirrorUrl are both 'none', so nothing can be downloaded.");
        }
        return sources;
    }

    /** Reads the address of a folder that serves SatNet's files. */
    public static Sources ofSatNet(String folder) {
        URI address = address("afscn.satnetUrl", folder.strip())
                .orElseThrow(() -> new InputException("afscn.satnetUrl is 'none', so SatNet cannot be downloaded."));
        return new Sources(Optional.empty(), Optional.of(asFolder(address)), "SatNet", "afscn.satnetUrl");
    }

    private static Optional<URI> address(String property, String text) {
        if (text.equalsIgnoreCase(NONE)) {
            return Optional.empty();
        }
        if (text.matches("[^/]*//[^/]*@.*")) {
            // The address is not quoted, because the log would then hold the password.
            throw new InputException(property + " must not hold a user name or a password.");
        }
        String expected = property + " must be an http or https address, or 'none', not '" + text + "'";
        try {
            URI uri = new URI(text);
            if (uri.getHost() == null || !String.valueOf(uri.getScheme()).matches("(?i)https?")) {
                throw new InputException(expected + ".");
            }
            return Optional.of(uri);
        } catch (URISyntaxException e) {
            throw new InputException(expected + ": " + e.getReason() + ".");
        }
    }

    private static URI asFolder(URI uri) {
        return uri.toString().endsWith("/") ? uri : URI.create(uri + "/");
    }
}
