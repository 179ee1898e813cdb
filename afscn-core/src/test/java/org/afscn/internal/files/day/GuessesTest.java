package org.afscn.internal.files.day;

import static org.afscn.internal.files.Texts.read;
import static org.afscn.internal.files.Texts.windows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.afscn.internal.files.schedule.ScheduleCsv;
import org.afscn.internal.support.Nanos;
import org.afscn.problem.Contact;
import org.afscn.problem.Period;
import org.afscn.problem.Problem;
import org.afscn.problem.Request;
import org.afscn.problem.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file leaves open is never guessed in silence. In a text, @1 and @2 stand for two passes that overlap. */
class GuessesTest {
    private static String filled(String text) {
        boolean json = text.startsWith("{") || text.startsWith("[");
        String pass = json ? "\"start\":\"2027-05-04 %s\",\"end\":\"2027-05-04 %s\"" : "2027-05-04 %s,2027-05-04 %s";
        return text.replace("@1", pass.formatted("10:00", "10:10")).replace("@2", pass.formatted("10:05", "10:15"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from_id,to_id,start,end\\s1,gs1,@1\\s2,gs2,@2                  | 'to_id' ('gs1', 'gs2')
            Source,Target,start,end\\Tern,Moor,@1\\Wren,Dune,@2            | 'Target' ('Moor', 'Dune')
            Satellit,Ort,aos,los\\Tern,Moor,@1\\Wren,Dune,@2               | 'Ort' ('Moor', 'Dune')
            sat,node,aos,los\\Tern,1,@1\\Wren,2,@2                         | 'node' ('1', '2')
            sat,k,aos,los\\Tern,1,@1\\Tern,2,@2                            | two passes of Tern overlap
            [{@1,"more":{"facility":3}},{@2,"more":{"facility":4}}]        | 'more.facility' ('3', '4')
            {"Moor":{"Tern":[{@1}]},"Dune":{"Wren":[{@2}]}}                | 'key' ('Moor', 'Dune')
            {"Moor":[{@1}],"Dune":[{@2}]}                                  | 'key' ('Moor', 'Dune')
            Moor\\Sat  Rise  Set\\Tern  0  10\\Dune\\Wren  5  15           | 'title' ('Moor', 'Dune')
            """)
    void whatCouldBeAnAntennaIsNamedWithAPropertyThatWorks(String text, String doubt) {
        DayRead assumed = read(filled(text));
        assertThat(assumed.summary().facts()).containsEntry("assumedOneAntenna", true);
        assertThat(assumed.warnings()).singleElement().asString().contains(doubt);

        DayRead mended =
                read(filled(text), assumed.warnings().get(0).replaceAll(".*If so, set afscn\\.(\\S+)\\. .*", "$1"));
        assertThat(mended.problem().antennas()).hasSize(2);
        assertThat(mended.summary().facts()).doesNotContainKey("assumedOneAntenna");
        assertThat(read(filled(text), "columns=antenna=none").warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sat,aos,los,direction,mode,Max El,aos_az\\Tern,@1,North,APT,45°,NE\\Wren,@2,South,LRPT,12°,SW",
                "target,aos,los\\Tern,@1\\Wren,@2",
                "{\"satellites\":{\"Tern\":{\"passes\":[{@1}]},\"Wren\":{\"passes\":[{@2}]}}}",
                "{\"start\":0,\"end\":1,\"data\":[{\"sat\":\"Tern\",\"passes\":[{@1}]},{\"sat\":\"Wren\",\"passes\":[{@2}]}]}"
            })
    void oneStationsListHasNoWarning(String text) {
        DayRead day = read(filled(text));

        assertThat(day.problem().requests()).map(Request::satellite).containsExactly("Tern", "Wren");
        assertThat(day.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Station: Moor\\aos,los\\@1\\\\Station: Dune\\aos,los\\@2",
                "{\"station\":\"Moor\",\"passes\":[{@1}]}\\{\"station\":\"Dune\",\"passes\":[{@2}]}",
                "{\"stations\":[{\"name\":\"Moor\",\"passes\":[{@1}]},{\"name\":\"Dune\",\"passes\":[{@2}]}]}",
                "{\"sites\":{\"Moor\":[{@1}],\"Dune\":[{@2}]}}",
                "[{\"station\":{\"name\":\"Moor\"},@1},{\"station\":{\"name\":\"Dune\"},@2}]",
                "Facility-Moor\\Name,Start Time (EpSec),Stop Time (EpSec)\\7,0,600\\Facility-Dune\\Name,Start Time (EpSec),Stop Time (EpSec)\\8,0,600",
                "Kommende Überflüge für T\\Beobachter: Moor, X\\Breite:1,00 Länge:2,00\\ AOS  LOS\\ 0  9\\"
                        + "Detalles del pase para W (órbita 5)\\Observador: Dune, Y\\LAT:1,00 LON:2,00\\ADS: 5 Local\\PDS: 14 Local"
            })
    void aTitleOrAKeyNamesTheStation(String text) {
        assertThat(read(filled(text)).problem().antennas()).containsExactly("Dune", "Moor");
    }

    @Test
    void aLoneStationsTitleLeavesItsDayAsItIs() {
        assertThat(read("Station: Moor\\aos,los\\0,9").problem())
                .isEqualTo(read("aos,los\\0,9").problem());
    }

    @Test
    void aContactsOwnStatusAndBlockAreUsed() {
        DayRead day = read("passStatus,setupStart,start,end,postPassEndTime\\BOOKED,7,10,20,21\\OPS_CANCELLED,,15,25,");

        assertThat(day.problem().requests())
                .map(request -> request.block(request.windows().get(0).period()))
                .containsExactly(new Period(7 * Nanos.MINUTE, 21 * Nanos.MINUTE));
        assertThat(day.warnings()).singleElement().asString().contains("marks 1 contact as cancelled");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aos,los,status\\0,9,ok\\5,14,Cancelled  | where=status!=Cancelled
            aos,los,deleted\\0,9,no\\5,14,yes       | where=deleted!=yes
            """)
    void anotherStatusIsNamedWithTheConditionThatLeavesItOut(String text, String property) {
        assertThat(read(text).warnings()).singleElement().asString().endsWith("afscn." + property + ".");
        assertThat(read(text, property).problem().requests()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sat,aos,los,setup\\T,0,9,n/a\\W,10,19,0.5     | line 2: setup 'n/a' is read as an empty cell
            sat,aos,los,setup\\,min,min,[s]\\W,10,19,30   | line 2: this row of units
            sat,aos,los,setup\\W,10,19,0.5\\Sum,,,0.5     | line 3: this row of totals
            sat,aos,los,setup\\W,10,19,0.5\\Total,10,19,1 | line 3: this row of totals
            gs,aos,los,setup\\A-1,0,9,\\A 1,10,19,0.5     | line 3: 'A 1' and 'A-1' differ only in punctuation
            sat,aos,los,setup\\T,0,0,\\W,10,19,0.5        | line 2: the window has no length
            """)
    void anOddCellOrRowIsNamedAndTheOthersCount(String text, String warning) {
        DayRead day = read(text);

        assertThat(day.warnings()).singleElement().asString().contains(warning);
        assertThat(day.problem().requests())
                .last()
                .extracting(Request::turnaround)
                .isEqualTo(30 * Nanos.SECOND);
    }

    @Test
    void priorityZeroIsTheLowest() {
        assertThat(read("aos,los,priority\\0,9,0\\5,14,0.001\\20,29,").problem().requests())
                .map(request -> request.priority().toPlainString())
                .containsExactly("0.000000001", "0.001", "1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            All times are UTC\\aos,los\\@1                              | Asia/Tokyo    | 10:00
            Times are local, not UTC\\aos,los\\@1                       | Asia/Tokyo    | 01:00
            Made 2027-05-01 08:00 UTC\\aos,los\\@1                      | Asia/Tokyo    | 01:00
            AOS (UTC+2),LOS (UTC+2)\\@1                                 | Asia/Tokyo    | 08:00
            AOS (CET),LOS (CET)\\@1                                     | Europe/Berlin | 08:00
            aos,los,timezone\\@1,Europe/Lisbon                          | Asia/Tokyo    | 09:00
            aos,los,tz\\2027-05-04 10:00 UTC,2027-05-04 10:10 UTC,+02:00 | Asia/Tokyo   | 10:00
            {"timezone":"UTC","passes":[{@1}]}                          | Asia/Tokyo    | 10:00
            aos,los\\2027-05-04 10:00 PST,2027-05-04 10:10 PST          | Asia/Manila   | 02:00
            aos,los\\2027-05-04 10:00 PST,2027-05-04 10:10 PST          | Asia/Tokyo    | 18:00
            aos,los\\2027-05-04 10:00 IST,2027-05-04 10:10 IST          | Europe/Dublin | 09:00
            aos,los\\2027-05-04 09:59:60.000,2027-05-04 10:10           | UTC           | 10:00
            Pass details for T\\Observer: M\\AOS: 2027/05/04 10:00 UTC\\LOS: 2027/05/04 10:10 UTC | Asia/Tokyo | 10:00
            """)
    void whatAFileSaysOfItsTimesWins(String text, String zone, String utc) {
        Problem day = read(filled(text), "zone=" + zone).problem();
        Request pass = day.requests().get(0);
        Contact contact =
                Contact.in(pass.windows().get(0), pass, pass.windows().get(0).period());

        assertThat(windows(day).get(0)).contains(" 2027-05-04T" + utc + ":00Z 2027");
        assertThat(ScheduleCsv.parse("schedule", ScheduleCsv.toCsv(Schedule.of(day, List.of(contact))), day))
                .map(row -> row.place().orElseThrow().contactOf(pass))
                .containsExactly(contact);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Start Time (TAIG),Stop Time (TAIG)\\@1",
                "Times in GPS\\aos,los\\@1",
                "aos,los,time_scale\\@1,TT"
            })
    void aTimeScaleThatIsNotUtcIsNamed(String text) {
        assertThat(read(filled(text)).warnings()).singleElement().asString().contains("which is not UTC");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Passes\\| sat | aos | los |\\|:--|--:|---|\\| T | 0 | 9 |\\\\Made by hand.",
                "┏━━━┳━━━┳━━━┓\\┃ sat ┃ aos ┃ los ┃\\┡━━━╇━━━╇━━━┩\\│ T │ 0 │ 9 │\\└───┴───┴───┘",
                " sat | aos | los\\-----+-----+----\\ T | 0 | 9\\(1 row)"
            })
    void aDrawnTableIsRead(String text) {
        assertThat(read(text).problem()).isEqualTo(read("sat,aos,los\\T,0,9").problem());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <?xml version="1.0"?>\\<plan start="0" end="9"/>         |                       | this is XML
            <html>\\<table>                                          |                       | this is HTML
            BEGIN:VCALENDAR                                          |                       | an iCalendar file
            passes:\\- start: 0\\  end: 9                            |                       | this is YAML
            OBJECT_NAME,EPOCH,MEAN_MOTION\\T,1,15                    |                       | afscn:predict
            {"start":{"0":0},"end":{"0":9}}                          |                       | rows are no objects
            [[0,9]]                                                  |                       | rows are no objects
            {"passes":[]}                                            |                       | lists no pass
            time,event\\2027-05-04 10:00,rise\\2027-05-04 10:09,set  |                       | A row for each event
            2027-05-04 10:00 rise\\2027-05-04 10:09 set              |                       | A row for each event
            t,event\\0,rise\\9,set                                   | columns=start=t,end=t | start and end are both
            sat,aos,los\\Moor\\T,0,9                                 |                       | line 2: 'Moor' stands alone
            aos,los,priority\\0,9,1\\5,14,hgih\\20,29,3              |                       | line 3: priority 'hgih'
            request,start,end,sat\\r,0,9,T\\r,9,19,T\\s,0,9,T\\s,9,19,W |                    | line 5: s has two satellites
            """)
    void aRefusalNamesTheShapeAndAsksForNoHeader(String text, String property, String cause) {
        assertThatThrownBy(() -> read(text, property))
                .hasMessageContaining(cause)
                .hasMessageNotContaining("Add a first line");
    }
}
