package org.afscn.internal.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Writes files so that a reader, or a crash, sees either the old content or all of the new. */
public final class AtomicFiles {
    /** One try at moving a file. */
    interface Move {
        void attempt() throws IOException;
    }

    private static final long FIRST_PAUSE_MILLIS = 10;
    private static final long LAST_PAUSE_MILLIS = 640;

    private AtomicFiles() {}

    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(UTF_8));
    }

    /** Writes the file, creating its folder if need be. */
    public static void write(Path file, byte[] content) throws IOException {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path temporary = folder.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            Files.write(temporary, content);
            persist(
                    () -> Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE),
                    Files.isDirectory(file) ? 0 : LAST_PAUSE_MILLIS);
        } catch (IOException e) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException leftBehind) {
                e.addSuppressed(leftBehind);
            }
            throw e;
        }
    }

    /** Repeats a move with doubling pauses, since Windows refuses it while a virus scanner or an indexer holds a file. */
    static void persist(Move move, long lastPauseMillis) throws IOException {
        for (long pause = FIRST_PAUSE_MILLIS; ; pause *= 2) {
            try {
                move.attempt();
                return;
            } catch (FileSystemException e) {
                boolean mayBeHeld = e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
                if (!mayBeHeld || pause > lastPauseMillis) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        }
    }
}
