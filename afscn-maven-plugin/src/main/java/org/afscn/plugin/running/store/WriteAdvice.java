package org.afscn.plugin.running.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Says what to do about a file that could not be written. */
final class WriteAdvice {
    private WriteAdvice() {}

    /** Returns the start of a sentence. The system's own words may be in any language, so the disk is asked too. */
    static String of(Path file, IOException failure) {
        Path existing = file.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        String reason = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
        if (Files.isRegularFile(existing) && !existing.equals(file.toAbsolutePath())) {
            return "Move the file " + existing + " out of the way";
        }
        if (failure instanceof AccessDeniedException
                || reason.contains("read-only file")
                || !Files.isWritable(existing)) {
            return "The store is read-only. Make it writable";
        }
        boolean full = reason.contains("no space")
                || reason.contains("quota")
                || existing.toFile().getUsableSpace() == 0;
        return full ? "Free some space" : "Remove the cause";
    }
}
