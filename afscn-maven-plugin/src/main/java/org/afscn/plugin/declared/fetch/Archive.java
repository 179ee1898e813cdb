package org.afscn.plugin.declared.fetch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.afscn.plugin.declared.days.PublicFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** The files of a gzipped tar archive, found by content. Its names, paths and links are never used. */
final class Archive {
    private final Map<String, byte[]> byChecksum = new HashMap<>();

    Archive(byte[] compressed, int mostUnpackedBytes) throws IOException {
        try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(compressed))) {
            index(Limits.readAtMost(gzip, mostUnpackedBytes, "the unpacked archive"));
        } catch (BadAnswerException e) {
            throw e;
        } catch (IOException e) {
            throw new IOException("not a readable gzipped tar archive", e);
        }
    }

    private void index(byte[] unpacked) throws IOException {
        try (TarArchiveInputStream tar = new TarArchiveInputStream(new ByteArrayInputStream(unpacked))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                // A sparse entry expands once more, beyond the cap that the archive has already met.
                if (entry.isFile() && !entry.isSparse() && entry.getSize() <= PublicFile.MOST_BYTES) {
                    byte[] content = tar.readAllBytes();
                    byChecksum.put(PublicFile.checksum(content), content);
                }
            }
        }
    }

    Optional<byte[]> find(PublicFile file) {
        return Optional.ofNullable(byChecksum.get(file.sha256()));
    }
}
