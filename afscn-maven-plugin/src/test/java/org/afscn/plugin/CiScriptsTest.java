package org.afscn.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.afscn.plugin.declared.source.Yaml;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be checked of the workflows and the Slurm script without GitHub or a cluster. */
class CiScriptsTest {
    /** The first major version of each action that does not need Node 20, which GitHub has retired. */
    private static final Map<String, Integer> OLDEST = Map.of(
            "actions/cache", 5,
            "actions/checkout", 5,
            "actions/deploy-pages", 5,
            "actions/download-artifact", 7,
            "actions/setup-java", 5,
            "actions/upload-artifact", 6,
            "actions/upload-pages-artifact", 5);

    @ParameterizedTest
    @ValueSource(strings = {"gate.yml", "shards.yml"})
    void everyJobUsesCurrentActionsAndRestoresTheDaysBeforeItBuilds(String file) throws IOException {
        Yaml workflow = Yaml.parse(file, Files.readString(Path.of("../.github/workflows", file)));

        for (Yaml job : workflow.get("jobs").entries().values()) {
            boolean restored = false;
            for (Yaml step : job.get("steps").list()) {
                step.find("uses")
                        .map(uses -> uses.text().split("@v", -1))
                        .ifPresent(action -> assertThat(Integer.valueOf(action[1]))
                                .as(action[0])
                                .isGreaterThanOrEqualTo(OLDEST.get(action[0])));
                restored |= step.text("uses", "").startsWith("actions/cache@")
                        && step.get("with").get("path").text().equals("~/.cache/afscn");
                assertThat(restored || !step.text("run", "").contains("mvn "))
                        .as("the days are restored")
                        .isTrue();
            }
        }
    }

    @DisabledOnOs(OS.WINDOWS)
    @ParameterizedTest
    @CsvSource({"5, -Dafscn.shard=2/5 -Dafscn.store=target/shards/2, 0", "-Dafscn.profile=full, Usage, 2"})
    void aTaskThatIsSubmittedAgainAloneComputesItsOwnShare(
            String argument, String output, int status, @TempDir Path tools) throws Exception {
        Path maven = Files.writeString(tools.resolve("mvn"), "#!/bin/sh\necho \"$@\"\n");
        assertThat(maven.toFile().setExecutable(true)).isTrue();
        ProcessBuilder task = new ProcessBuilder(List.of("bash", "../docs/slurm-shard.sh", argument));
        task.environment().putAll(Map.of("SLURM_ARRAY_TASK_ID", "2", "SLURM_ARRAY_TASK_COUNT", "1"));
        task.environment().put("PATH", tools + File.pathSeparator + System.getenv("PATH"));

        Process process = task.redirectErrorStream(true).start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains(output);
        assertThat(process.waitFor()).isEqualTo(status);
    }
}
