package org.afscn.plugin.publishing.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
    @Test
    void outsideACheckoutThereIsNoCommit(@TempDir Path folder) {
        Build build = Build.of("1.0.0", folder.resolve("absent"));

        assertThat(build.commit()).isEmpty();
        assertThat(build.jdk()).contains(Runtime.version().toString());
    }
}
