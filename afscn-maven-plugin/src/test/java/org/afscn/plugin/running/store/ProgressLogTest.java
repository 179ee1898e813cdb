package org.afscn.plugin.running.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.afscn.plugin.support.console.RecordingConsole;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
    private record Work(long cost) implements Task<String> {
        @Override
        public String description() {
            return "work " + cost;
        }

        @Override
        public Class<?> code() {
            return Work.class;
        }

        @Override
        public Class<String> resultType() {
            return String.class;
        }

        @Override
        public String compute(Results results) {
            return description();
        }
    }

    @Test
    void estimatesTheTimeLeftFromTheCostDone() {
        RecordingConsole console = new RecordingConsole();
        AtomicLong clock = new AtomicLong();
        ProgressLog log = new ProgressLog(List.of(new Work(1), new Work(1), new Work(18)), console, clock::get);

        log.done(new Work(1));
        clock.set(Duration.ofSeconds(15).toNanos());
        log.done(new Work(1));

        assertThat(console.infos()).containsExactly("2 of 3 runs done, about 2 min 15 s left");
    }

    @Test
    void shardsAreBalancedByCost() {
        List<Job> jobs = Job.of(LongStream.rangeClosed(1, 100).mapToObj(Work::new));

        assertThat(IntStream.rangeClosed(1, 3)
                        .mapToLong(number -> new Shard(number, 3)
                                .select(jobs).stream().mapToLong(Job::cost).sum()))
                .containsExactlyInAnyOrder(1683L, 1683L, 1684L);
    }
}
