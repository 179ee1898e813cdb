package org.afscn.plugin.goals.solve;

import static java.util.Optional.empty;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.afscn.internal.certificate.Certificate;
import org.afscn.internal.certificate.CertificateFile;
import org.afscn.internal.support.InputException;
import org.afscn.model.Objective;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateJobTest {
    private Workspace user;

    @BeforeEach
    void solve(@TempDir Path folder) throws IOException {
        user = new Workspace(folder);
        Path downtimes = user.write("down.csv", "antenna,start,end\nA,155,170\n");
        user.solve(new DayInput(user.write("day.csv", Workspace.DAY), Optional.of(downtimes)), Objective.OVERLAPS);
    }

    private String validate(Optional<Path> instance, Optional<Path> schedule, Optional<Objective> objective)
            throws IOException {
        user.log.clear();
        Evidence.Named named =
                new Evidence.Named(user.output, instance, empty(), true, schedule, empty(), true, objective);
        new ValidateJob(Evidence.gather(named, user), empty()).run(user);
        return String.join("\n", user.log);
    }

    private String validate() throws IOException {
        return validate(empty(), empty(), empty());
    }

    @Test
    void needsNothingButTheResultFolder() throws IOException {
        assertThat(validate())
                .contains("down.csv", "valid: 12 min of overlap, proven optimal.")
                .doesNotContain("WARNING");
    }

    @Test
    void withoutACertificateItTakesTheObjectiveFromTheResultAndProvesNothing() throws IOException {
        Files.delete(user.output.resolve("certificate.txt"));

        assertThat(validate())
                .contains("valid: 12 min of overlap. Without a certificate")
                .doesNotContain("optimal");
    }

    @Test
    void checksAScheduleFromElsewhere() throws IOException {
        Path mine = user.write("mine.csv", "request,antenna,start,end\np,A,100,114\nq,,,\nr,A,140,160\n");

        assertThat(validate(Optional.of(user.root.resolve("day.csv")), Optional.of(mine), empty()))
                .contains("valid: 1 conflict.");
    }

    @Test
    void aWorseScheduleIsValidButNotOptimalWhateverTheResultSays() throws IOException {
        Files.writeString(
                user.output.resolve("schedule.csv"),
                "request,antenna,start,end\np,A,100,114\nq,A,107,121\nr,A,125,145\n");

        assertThat(validate())
                .contains("13 min of overlap; no schedule has less than 12.", "does not describe this schedule")
                .doesNotContain("optimal");
    }

    @Test
    void failsUnderAnotherObjective() {
        assertThatThrownBy(() -> validate(empty(), empty(), Optional.of(Objective.CONFLICTS)))
                .hasMessageContaining("q on A from 107 to 121 overlaps p");
    }

    @Test
    void listsTheFaultsOfScheduleAndCertificateTogether() throws IOException {
        user.edit("schedule.csv", "p,A,100,114", "p,A,99,113");
        user.write("day.csv", Workspace.DAY + "s,B,0,1,1,0\n");

        assertThatThrownBy(this::validate)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "3 faults",
                        "line 2: p on A from 99 to 113 lies outside",
                        "s has no row",
                        "certificate.txt: The certificate is for another day");
    }

    @Test
    void failsOnAWrongOverlapColumn() throws IOException {
        user.edit("schedule.csv", "overlapping,12", "overlapping,11");

        assertThatThrownBy(this::validate).hasMessageContaining("1 min less than they do overlap");
    }

    @Test
    void failsOnACertificateThatProvesLessThanIsClaimed() throws IOException {
        Path file = user.output.resolve("certificate.txt");
        Certificate genuine = CertificateFile.read(file);
        Files.writeString(
                file,
                CertificateFile.format(new Certificate(genuine.dayChecksum(), genuine.objective(), 1, List.of())));

        assertThatThrownBy(this::validate).hasMessageContainingAll("proves a lower bound of 0", "claims 12");
    }

    @Test
    void aDamagedResultMattersOnlyIfItIsNeeded() throws IOException {
        user.solve(user.day(Workspace.DAY), Objective.OVERLAPS);
        user.edit("result.json", "(?s)\"seed\".*", "");

        assertThatThrownBy(this::validate).hasMessageContainingAll("result.json, line", "cut short");
        assertThat(validate(Optional.of(user.root.resolve("day.csv")), empty(), empty()))
                .contains("It is left out.", "proven optimal");
    }

    @Test
    void aProofOnAGridIsCheckedOnThatGrid() throws IOException {
        DayInput day = user.day("request,antenna,start,end\np,A,0,10.5\nq,A,10.25,20\n");
        user.job(day, Objective.OVERLAPS, "priced", Optional.of(60)).run(user);

        assertThat(validate())
                .contains("0.25 min of overlap, proven optimal on the 60-second grid.", "hold only on that grid");
    }
}
