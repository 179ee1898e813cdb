package org.afscn.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.afscn.library.Prediction.Pass;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.TopocentricFrame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;

class PredictJobTest {
    private static final String KESTREL = Sky.low("kestrel", "90001", 10);

    @TempDir
    Path folder;

    private PredictJob job(String elements) throws IOException {
        return job(elements, Sky.STATIONS);
    }

    private PredictJob job(String elements, String stations) throws IOException {
        return PredictJob.of(List.of(write("orbits.txt", elements)), write("stations.csv", stations))
                .from(Sky.EPOCH);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** The reference is Orekit's own chain of frames, every five seconds. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"97.5, 0.001, 15.1", "51, 0.001, 16.1", "63.4, 0.72, 2.006", "55, 0.01, 2.005", "12, 0.0002, 1.0027"})
    void aSatelliteIsInAPassExactlyWhenItIsAboveTheMask(double inclination, double eccentricity, double speed)
            throws IOException {
        String elements = Sky.tle("x", "90001", inclination, eccentricity, 130, speed);
        List<Pass> passes = job(elements, "station,latitude,longitude,altitude\nS,48,-20,900\n")
                .run()
                .passes();
        TimeScales scales =
                TimeScales.of(List.of(new OffsetModel(new DateComponents(2017, 1, 1), 37)), (a, b) -> List.of());
        Frames frames = Frames.of(scales, Frame::getRoot);
        TopocentricFrame station = new TopocentricFrame(
                new OneAxisEllipsoid(
                        Constants.WGS84_EARTH_EQUATORIAL_RADIUS,
                        Constants.WGS84_EARTH_FLATTENING,
                        frames.getGTOD(IERSConventions.IERS_1996, true)),
                new GeodeticPoint(Math.toRadians(48), Math.toRadians(-20), 900),
                "S");
        List<String> lines = elements.lines().toList();
        TLEPropagator propagator = TLEPropagator.selectExtrapolator(
                new TLE(lines.get(1), lines.get(2), scales.getUTC()), frames.getTEME());
        double highest = 0;
        for (int second = 0; second < 86_400; second += 5) {
            Instant time = Sky.EPOCH.plusSeconds(second);
            AbsoluteDate date = new AbsoluteDate(time, scales.getUTC());
            double degrees = Math.toDegrees(
                    station.getElevation(propagator.getPVCoordinates(date).getPosition(), frames.getTEME(), date));
            highest = Math.max(highest, degrees);
            if (Math.abs(degrees - 10) > 0.005) {
                assertThat(passes.stream().anyMatch(pass -> !time.isBefore(pass.aos()) && time.isBefore(pass.los())))
                        .as("%s at %s", degrees, time)
                        .isEqualTo(degrees > 10);
            }
        }
        assertThat(passes.stream().mapToDouble(Pass::maxElevation).max().orElseThrow())
                .isBetween(highest - 0.01, highest + 3);
    }

    @Test
    void aPassThatOnlyGrazesTheMaskIsFound() throws IOException {
        String north = "station,latitude,longitude\nNorth,68,20\n";
        for (Pass pass : job(KESTREL, north).run().passes()) {
            assertThat(job(KESTREL, north)
                            .minElevation(pass.maxElevation() - 0.001)
                            .run()
                            .passes())
                    .filteredOn(graze ->
                            graze.aos().isAfter(pass.aos()) && graze.los().isBefore(pass.los()))
                    .singleElement()
                    .matches(graze -> Duration.between(graze.aos(), graze.los()).toSeconds() < 10);
        }
    }

    @Test
    void aPassIsCutAtTheEndsOfThePeriodAndOtherwiseTheSameInAny() throws IOException {
        List<Pass> day = job(KESTREL).run().passes();
        Instant from = day.get(1).aos().plusMillis(10_500);
        Instant until = day.get(5).los().minusSeconds(1);
        List<Pass> part = job(KESTREL)
                .from(from)
                .length(Duration.between(from, until))
                .run()
                .passes();
        assertThat(part).map(Pass::aos).startsWith(from, day.get(2).aos()).hasSize(5);
        assertThat(part).map(Pass::los).endsWith(day.get(4).los(), until);
    }

    @Test
    void aGeostationarySatelliteNeverSetsOrNeverRises() throws IOException {
        assertThat(job(Sky.tle("geo", "90002", 0.01, 0.0001, 100, 1.0027)).run().passes())
                .map(pass -> pass.station() + " " + pass.aos() + " " + pass.los())
                .containsExactly("Tropic 2026-03-07T00:00:00Z 2026-03-08T00:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,NORAD_CAT_ID,BSTAR
            kestrel,2026-03-07T00:00:00.000000,15.1,.001,97.5,10,270,10,100001,.1E-3
            broken,2026-03-07T00:00:00.000000,15.1,1.5,97.5,10,270,10,100002,.1E-3
            """, """
            [{"OBJECT_NAME":"kestrel","EPOCH":"2026-03-07T00:00:00","MEAN_MOTION":15.1,"ECCENTRICITY":0.001,"BSTAR":1e-4,
              "INCLINATION":"97.500","RA_OF_ASC_NODE":10,"ARG_OF_PERICENTER":270,"MEAN_ANOMALY":10,"NORAD_CAT_ID":100001},
             {"OBJECT_NAME":"broken","EPOCH":null}]
            """, """
            [] {"OBJECT_NAME":"kestrel","EPOCH":"2026-03-07T00:00:00","MEAN_MOTION":15.1,"ECCENTRICITY":0.001,"BSTAR":1e-4,"USER":[{}],
              "INCLINATION":"97.500","RA_OF_ASC_NODE":10,"ARG_OF_PERICENTER":270,"MEAN_ANOMALY":10,"NORAD_CAT_ID":100001}
            [{"OBJECT_NAME":"broken","EPOCH":null}]
            """})
    void ommGivesThePassesOfTheSameTleInAlphaFive(String omm) throws IOException {
        Prediction prediction = job(omm).run();
        assertThat(prediction.passes())
                .isNotEmpty()
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("maxElevation")
                .isEqualTo(job(Sky.low("0 kestrel", "A0001", 10)).run().passes());
        assertThat(prediction.warnings()).singleElement().asString().contains("line 3", "'broken' is left out");
    }

    @Test
    void unsoundElementsAreNamedAndTheRestGoOn() throws IOException {
        Prediction prediction = job(Sky.low("typo", "90002", 10).replace("97.5", "98.5")
                        + Sky.low("half", "90003", 10).replaceAll("(?m)^2 .*\n", "")
                        + Sky.low("cut", "90004", 10).replaceAll(" 999\\d\n", "\n")
                        + Sky.tle("old", "90005", "25066", " 10000-3", 97, 0.001, 0, 15)
                        + Sky.tle("fallen", "90006", "26040", " 90000-1", 97, 0.001, 0, 16.2)
                        + Sky.tle("still", "90007", 97, 0.001, 0, 0)
                        + KESTREL)
                .run();
        assertThat(prediction.passes()).isEqualTo(job(KESTREL).run().passes());
        assertThat(prediction.warnings())
                .map(warning -> warning.substring(warning.indexOf("line")))
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("line 2:", "checksum", "typo"),
                        warning -> assertThat(warning).contains("line 5:", "missing", "half"),
                        warning -> assertThat(warning).contains("line 7:", "shorter", "cut"),
                        warning -> assertThat(warning).contains("line 10: old (90005) is stale"),
                        warning -> assertThat(warning).contains("line 13: fallen (90006) has decayed"),
                        warning -> assertThat(warning).contains("line 16: still (90007) has decayed"));
        assertThatThrownBy(job(KESTREL).from("2027-01-01")::run)
                .hasMessageContaining("afscn.from")
                .hasMessageContaining("stale");
    }

    @Test
    void eachObjectIsOneSatelliteWhateverItIsCalled() throws IOException {
        String elements = Sky.tle("kestrel", "90001", "26060", " 10000-3", 50, 0.001, 0, 15)
                + Sky.low("", "90001", 10)
                + Sky.low("Twin", "90002", 80)
                + Sky.low("TWIN", "90003", 160)
                + Sky.low("", "90004", 240);
        List<Pass> passes = job(elements).run().passes();
        assertThat(passes).map(Pass::satellite).containsOnly("kestrel", "Twin (90002)", "TWIN (90003)", "90004");
        assertThat(passes)
                .filteredOn(pass -> pass.norad() == 90_001)
                .isEqualTo(job(KESTREL).run().passes());
    }

    @Test
    void aTableChoosesSatellitesAndTheirStations() throws IOException {
        Prediction prediction = job(KESTREL + Sky.low("osprey", "90002", 80) + Sky.low("plover", "90003", 160))
                .satellites(write("table.csv", "satellite,stations\nKestrel,north+Suoth\n90002,Tropic\nwren,\n"))
                .run();
        assertThat(prediction.passes())
                .map(pass -> pass.satellite() + " " + pass.station())
                .containsOnly("kestrel North", "osprey Tropic");
        assertThat(String.join("\n", prediction.warnings())).contains("Did you mean 'South'", "no elements for 'wren'");
    }

    @Test
    void solveReadsTheListAndKeepsIt() throws IOException {
        List<Double> shares = new ArrayList<>();
        Prediction prediction = job(KESTREL + Sky.low("=osprey", "90002", 80))
                .onProgress(shares::add)
                .run();
        Path list = prediction.write(folder.resolve("out"));
        assertThat(shares).containsExactly(0.5, 1.0);
        assertThat(Files.readAllLines(list).get(1))
                .matches(".*,9000.,\\w+(,2026-03-07T[\\d:]{8}\\.\\d{3}Z){2},\\d+\\.\\d\\d");
        Result result = SolveJob.of(Input.of(list))
                .evaluations(100)
                .output(list.getParent())
                .run();
        assertThat(result.schedule().problem().requests()).hasSameSizeAs(prediction.passes());
        assertThat(result.service()).map(service -> service.satellite()).containsOnly("kestrel", "=osprey");
        assertThat(prediction.write(list)).isEqualTo(list);
        assertThatThrownBy(() -> prediction.write(folder.resolve("stations.csv")))
                .hasMessageContaining("would overwrite");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            station,latitude,longitude;A,120,10       | line 2: latitude '120' is not from -90 to 90
            station,latitude,longitude;A,1,1;a,2,2    | line 3: station 'a' already has a row
            station,latitude;A,1                      | no column 'longitude'
            station,latitude,longitude                | no stations
            """)
    void aWrongTableOfStationsIsRefused(String lines, String message) throws IOException {
        assertThatThrownBy(job(KESTREL, lines.replace(';', '\n'))::run).hasMessageContaining(message);
    }
}
