package org.afscn.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class AtomicFilesTest {
    private final IOException held =
            new FileSystemException("a", "b", "The process cannot access the file because another is using it");

    private final Queue<IOException> failures = new ArrayDeque<>();

    @Test
    void aMoveIsRepeatedWhileTheFileIsHeld() throws IOException {
        failures.addAll(List.of(new AccessDeniedException("a"), held));

        AtomicFiles.persist(this::move, 20);

        assertThat(failures).isEmpty();
    }

    @Test
    void aFileThatStaysHeldFails() {
        failures.addAll(List.of(held, held, held));

        assertThatThrownBy(() -> AtomicFiles.persist(this::move, 20)).isSameAs(held);
    }

    @Test
    void anotherFailureIsNotRepeated() {
        failures.add(new NoSuchFileException("a"));

        assertThatThrownBy(() -> AtomicFiles.persist(this::move, 20)).isInstanceOf(NoSuchFileException.class);
    }

    private void move() throws IOException {
        if (!failures.isEmpty()) {
            throw failures.remove();
        }
    }
}
