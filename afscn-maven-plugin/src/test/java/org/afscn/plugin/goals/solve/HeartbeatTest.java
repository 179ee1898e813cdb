package org.afscn.plugin.goals.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.afscn.library.Progress;
import org.afscn.library.SolveJob;
import org.afscn.plugin.support.console.RecordingConsole;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Window;
import org.junit.jupiter.api.Test;

class HeartbeatTest {
    @Test
    void logsNewFiguresAtOnceOldOnesSeldomAndNoneAfterTheSearch() throws IOException {
        Request request = Request.named("p")
                .window(Window.on("A", Instant.EPOCH, Instant.ofEpochSecond(60)))
                .build();
        List<Progress> told = new ArrayList<>();
        SolveJob.of(Problem.builder().request(request).build())
                .onProgress(told::add)
                .run();
        RecordingConsole console = new RecordingConsole();

        try (Heartbeat heartbeat = new Heartbeat(console, Duration.ofDays(1))) {
            heartbeat.accept(told.get(0));
            IntStream.range(0, 15).forEach(beat -> heartbeat.beat());
            heartbeat.accept(told.get(told.size() - 1));
            IntStream.range(0, 15).forEach(beat -> heartbeat.beat());
        }

        assertThat(console.infos())
                .hasSize(2)
                .allMatch(line -> line.matches("After \\d+ s: 0 conflicts, lower bound 0."));
    }
}
