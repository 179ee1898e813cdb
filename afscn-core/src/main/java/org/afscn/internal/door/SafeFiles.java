package org.afscn.internal.door;

import java.io.IOException;
import java.nio.file.Path;
import org.afscn.InputException;
import org.afscn.internal.format.TextFiles;
import org.afscn.internal.support.AtomicFiles;

/** Reads and writes the suite's files with the care that the library takes over a day's. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Decodes text in any usual encoding, with LF line ends, or throws {@link InputException} naming {@code source}. */
    public static String decode(String source, byte[] bytes) {
        return TextFiles.decode(source, bytes);
    }

    /** Writes a file and its folder. A reader, or a crash, sees either the old content or all of the new. */
    public static void write(Path file, byte[] content) throws IOException {
        AtomicFiles.write(file, content);
    }

    /** As {@link #write(Path, byte[])}, in UTF-8. */
    public static void write(Path file, String text) throws IOException {
        AtomicFiles.write(file, text);
    }
}
