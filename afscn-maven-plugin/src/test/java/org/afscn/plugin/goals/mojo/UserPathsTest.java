package org.afscn.plugin.goals.mojo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserPathsTest {
    @Test
    void commasPartPathsUnlessAFileHasThatName(@TempDir Path folder) throws IOException {
        Path comma = Files.createFile(folder.resolve("passes, May.csv"));
        Path one = folder.resolve("one.csv");
        Path two = folder.resolve("two.csv");

        assertThat(UserPaths.list("p", comma.toString())).containsExactly(comma);
        assertThat(UserPaths.list("p", one + ", " + two)).containsExactly(one, two);
        assertThat(UserPaths.list("p", " ")).isEmpty();
    }
}
