package org.afscn.plugin.running.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteAdviceTest {
    @Test
    void onlyAFullDiskIsToldToFreeSpace(@TempDir Path store) {
        Path file = store.resolve("ab/record.run");

        assertThat(WriteAdvice.of(file, new AccessDeniedException("ab"))).contains("read-only");
        assertThat(WriteAdvice.of(file, new FileSystemException("ab", null, "Read-only file system")))
                .contains("read-only");
        assertThat(WriteAdvice.of(file, new IOException("No space left on device")))
                .isEqualTo("Free some space");
        assertThat(WriteAdvice.of(file, new IOException("Input/output error"))).isEqualTo("Remove the cause");
    }
}
