package org.afscn.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afscn.internal.exact.ExactDay;
import org.afscn.internal.exact.ExactSchedule;
import org.afscn.internal.exact.Minutes;
import org.afscn.internal.exact.Outage;
import org.afscn.internal.exact.Status;
import org.afscn.internal.format.DayFiles;
import org.junit.jupiter.api.Test;

class ExplainerTest {
    private static final String HEADER = "request,antenna,start,end,duration,turnaround\n";

    /** Places the first requests at the start of their first windows, and bumps the others. */
    private static List<Explanation> explain(String rows, int placed, Outage... outages) {
        ExactDay day = new ExactDay(DayFiles.parse("day", HEADER + rows).requests(), List.of(outages));
        return Explainer.explain(new ExactSchedule(
                day,
                day.requests().stream()
                        .limit(placed)
                        .map(request -> request.windows()
                                .get(0)
                                .contactAt(request, request.windows().get(0).start()))
                        .toList()));
    }

    @Test
    void aBumpedRequestNamesWhatIsInEachWindowAndNothingElse() {
        List<Explanation> explanations = explain(
                "p,A,0,10,,\nfar,A,50,60,,\nq,A,12,22,10,5\nq,B,12,22,10,5\nq,C,12,20,10,5\n",
                2,
                new Outage("B", 15 * Minutes.MINUTE, 16 * Minutes.MINUTE));

        assertThat(explanations)
                .extracting(Explanation::request, Explanation::fitsNowhere, Explanation::reason)
                .containsExactly(
                        tuple(
                                "q",
                                false,
                                "Blocked by p on A from 0 to 10; a downtime on B from 15 to 16; too short a window on C from 12 to 20."));
    }

    @Test
    void anOverlappingRequestNamesItsPartner() {
        Explanation explanation = explain("p,A,0,10,,\nq,A,7.5,20,,\n", 2).get(0);

        assertThat(explanation.status()).isEqualTo(Status.OVERLAPPING);
        assertThat(explanation.reason()).contains("p on A from 0 to 10", "2.5 min");
        assertThat(explanation.obstacles()).extracting(Obstacle::request).containsExactly("p");
    }

    @Test
    void aRequestThatFitsNowhereSaysSo() {
        Explanation explanation = explain("p,A,0,10,11,\n", 0).get(0);

        assertThat(explanation.fitsNowhere()).isTrue();
        assertThat(explanation.reason()).startsWith("Fits none of its windows");
    }

    @Test
    void nobodyIsBlamedWhenThereIsRoom() {
        assertThat(explain("p,A,0,10,,\nq,A,0,30,10,\n", 1).get(0).reason())
                .startsWith("There is room on A from 10 to 20");
    }

    @Test
    void aVeryLongListIsCutAndSaysSo() {
        String passes = IntStream.range(0, 150)
                .mapToObj(i -> "p" + i + ",A," + i + "," + (i + 1) + ",,\n")
                .collect(Collectors.joining());
        Explanation explanation = explain(passes + "q,A,0,150,1,\n", 150).get(0);

        assertThat(explanation.obstacles()).hasSize(100);
        assertThat(explanation.complete()).isFalse();
    }
}
