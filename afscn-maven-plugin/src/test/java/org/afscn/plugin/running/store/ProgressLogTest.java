package org.afscn.plugin.running.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.afscn.plugin.support.console.RecordingConsole;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
    private record Work(String name, long cost, long millis) implements Task<String> {
        Work(long cost) {
            this("work", cost, 0);
        }

        @Override
        public String description() {
            return name + " " + cost;
        }

        @Override
        public boolean startsFirst() {
            return name.equals("proof");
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

        clock.set(Duration.ofSeconds(5).toNanos());
        log.done(new Work(1));
        clock.set(Duration.ofSeconds(15).toNanos());
        log.done(new Work(1));

        assertThat(console.infos()).containsExactly("2 of 3 runs done, about 3 min 0 s left");
    }

    @Test
    void givesNoEstimateFromThePaceOfTheProofs() {
        RecordingConsole console = new RecordingConsole();
        AtomicLong clock = new AtomicLong();
        Work proof = new Work("proof", 1, 0);
        ProgressLog log = new ProgressLog(List.of(proof, new Work(18)), console, clock::get);

        clock.set(Duration.ofSeconds(15).toNanos());
        log.done(proof);

        assertThat(console.infos()).containsExactly("1 of 2 runs done");
    }

    /** Runs of one cost differ fiftyfold in time, some stop early at random, and the first seconds are slow. */
    @Test
    void theTimeLeftIsRightWithinAQuarterOnceATenthIsDone() {
        Random random = new Random(1);
        List<Task<?>> tasks = new ArrayList<>();
        for (int day = 0; day < 12; day++) {
            for (int millis : new int[] {3, 20, 40, 80, 150}) {
                for (int run = 0; run < 30; run++) {
                    long taken = day < 7 && millis < 100 ? random.nextInt(millis) : 2 * millis;
                    tasks.add(new Work(millis + " on " + day + ", run " + run, 300 + 15 * day, taken));
                }
            }
        }
        RecordingConsole console = new RecordingConsole();
        AtomicLong millis = new AtomicLong();
        ProgressLog log = new ProgressLog(tasks, console, () -> millis.get() * 1_000_000);
        Map<Long, String> said = new TreeMap<>();

        for (Job job : WorkOrder.of(Job.of(tasks.stream()), 1)) {
            Work work = (Work) job.tasks().get(0);
            millis.addAndGet(work.millis() * (millis.get() < 4000 ? 3 : 1));
            log.done(work);
            if (console.infos().size() > said.size()) {
                said.put(millis.get(), console.infos().get(said.size()));
            }
        }

        said.keySet().removeIf(time -> time < millis.get() / 10);
        assertThat(said)
                .hasSizeGreaterThan(8)
                .allSatisfy((time, line) -> assertThat(secondsLeft(line))
                        .isCloseTo((millis.get() - time) / 1000.0, within(0.5 + (millis.get() - time) / 4000.0)));
    }

    private static double secondsLeft(String line) {
        Matcher time = Pattern.compile("about (?:(\\d+) min )?(\\d+) s left").matcher(line);
        assertThat(time.find()).isTrue();
        return Integer.parseInt(time.group(2)) + (time.group(1) == null ? 0 : 60.0 * Integer.parseInt(time.group(1)));
    }

    @Test
    void aJobThatWouldKeepTheOtherWorkersWaitingStartsFirst() {
        List<Job> jobs = Job.of(LongStream.concat(LongStream.of(900, 1000), LongStream.rangeClosed(1, 100))
                .mapToObj(Work::new));

        assertThat(WorkOrder.of(jobs, 2))
                .startsWith(jobs.get(0), jobs.get(1))
                .containsExactlyInAnyOrderElementsOf(jobs);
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
