package org.afscn.internal.files.day;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.afscn.InputException;
import org.afscn.internal.files.Samples;
import org.afscn.internal.files.schedule.ScheduleCsv;
import org.afscn.internal.support.Seeds;
import org.afscn.library.Input;
import org.afscn.library.Scheduler;
import org.afscn.problem.Problem;
import org.apache.commons.rng.UniformRandomProvider;

/** Whatever happens to a file, a reader gives a result or a message that names the file and the line. */
@StatisticsReport(onFailureOnly = true)
class MangledInputTest {
    private static final String MINUTES =
            "request,antenna,start,end,duration,turnaround\np,A,100,114.5,14,20\np,B,90,130,14,20\nq,B,0,50,,\n";
    private static final String STAMPS =
            "request;antenna;start;end;duration\np;A;2026-03-07T14:05:30Z;2026-03-07T16:25+01:00;0:14:30\n";
    private static final List<String> DEBRIS = List.of(
            "", "", ",", ";", "\t", "\n", "\r", "\"", " ", "-", ".", ":", "0", "9", "99999", "e99", "e-999", "T", "Z",
            "+99", "ø", "\0", "'=", "PT", "{", "]", "-To-", "  ", "/", "(");

    private Path folder;

    private interface Reading {
        void read(Path file) throws IOException;
    }

    @BeforeProperty
    void createFolder() throws IOException {
        folder = Files.createTempDirectory("mangled");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    @Property(seed = "1", tries = 500)
    void days(@ForAll long seed, @ForAll boolean stamps) {
        mangle(stamps ? STAMPS : MINUTES, "day.csv", seed, Scheduler::read);
    }

    @Tag("slow")
    @Property(seed = "5", tries = 600)
    void reports(@ForAll long seed) {
        List<String> samples = Stream.concat(
                        Samples.BY_NAME.values().stream(), Stream.of(Samples.SATNOGS, Samples.SATNET))
                .sorted()
                .toList();
        mangle(
                samples.get(Math.floorMod(seed, samples.size())),
                "report.txt",
                seed,
                file -> Input.of(file).week("7").read());
    }

    @Property(seed = "2", tries = 150)
    void afitFiles(@ForAll long seed) throws IOException {
        String text = "   1 EAST-A   10   25   15 20 1.5\n   2 WEST-A 1030 1042   12 20 2.5\n";
        Files.writeString(folder.resolve("requp1.dat"), text);
        mangle(text, "reqlf1.dat", seed, Scheduler::read);
    }

    @Property(seed = "3", tries = 150)
    void downtimes(@ForAll long seed) throws IOException {
        Input day = Input.of(Files.writeString(folder.resolve("day.csv"), MINUTES));
        mangle(
                "antenna,start,end\nA,10,100.5\nB,120,4000\n",
                "down.csv",
                seed,
                file -> day.downtimes(file).read());
    }

    @Property(seed = "4", tries = 150)
    void schedules(@ForAll long seed) {
        Problem day = DayText.parse("day", MINUTES);
        String text = "request,antenna,start,end,status,overlap\np,A,100,114,scheduled,0\nq,B,0,50,scheduled,0\n";
        mangle(text, "schedule.csv", seed, file -> ScheduleCsv.read(file, day));
    }

    private void mangle(String clean, String name, long seed, Reading reading) {
        UniformRandomProvider random = Seeds.generator(seed);
        StringBuilder text = new StringBuilder(clean);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), DEBRIS.get(random.nextInt(DEBRIS.size())));
        }
        byte[] bytes = text.toString().getBytes(random.nextInt(4) == 0 ? StandardCharsets.UTF_16LE : UTF_8);
        if (random.nextInt(4) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        Path file = folder.resolve(name);
        try {
            reading.read(Files.write(file, bytes));
            Statistics.collect("read");
        } catch (InputException e) {
            assertThat(e.getMessage())
                    .matches(Pattern.quote(folder.toString())
                            + ".[\\w.]+(, line \\d+: .+|: .*(damaged|no requests|afscn.week|too large).*)");
            Statistics.collect("refused");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Statistics.coverage(coverage -> {
            coverage.check("read").count(count -> count > 0);
            coverage.check("refused").count(count -> count > 0);
        });
    }
}
