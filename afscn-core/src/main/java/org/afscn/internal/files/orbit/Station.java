package org.afscn.internal.files.orbit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.afscn.internal.files.CsvHeader;
import org.afscn.internal.files.CsvRow;
import org.afscn.internal.files.CsvTable;
import org.afscn.internal.files.TextFiles;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.utils.Constants;

/**
 * A place on the ground, in metres and in a frame that turns with the Earth.
 *
 * @param mask the sine of the least elevation
 */
public record Station(String name, Vector3D position, Vector3D zenith, double mask) {
    public static final int LOWEST_MASK = -10;

    private static final List<String> COLUMNS =
            List.of("station", "latitude", "longitude", "altitude", "min_elevation");
    private static final OneAxisEllipsoid EARTH = new OneAxisEllipsoid(
            Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, Frame.getRoot());

    /** Reads a table of stations. Those that give no least elevation get {@code minElevation}, in degrees. */
    public static List<Station> read(Path file, double minElevation, Consumer<String> warnings) throws IOException {
        CsvTable table =
                CsvTable.parse(file.toString(), TextFiles.read(file, warnings), "station", "latitude", "longitude");
        List<String> known = COLUMNS.stream().map(CsvHeader::key).toList();
        table.columns().stream()
                .filter(column -> !column.isEmpty() && !known.contains(CsvHeader.key(column)))
                .forEach(column -> warnings.accept(file + ": the column '" + column + "' is ignored. Known are "
                        + String.join(", ", COLUMNS) + "."));
        Map<String, Station> stations = new LinkedHashMap<>();
        for (CsvRow row : table.rows()) {
            if (stations.put(row.name("station").toLowerCase(Locale.ROOT), of(row, minElevation)) != null) {
                throw row.error("station", "already has a row. For several antennas, give solve afscn.antennas.");
            }
        }
        if (stations.isEmpty()) {
            throw table.headerError("there are no stations below the header.");
        }
        return List.copyOf(stations.values());
    }

    private static Station of(CsvRow row, double minElevation) {
        GeodeticPoint point = new GeodeticPoint(
                Math.toRadians(number(row, "latitude", -90, 90)),
                Math.toRadians(number(row, "longitude", -180, 360)),
                row.get("altitude").isEmpty() ? 0 : number(row, "altitude", -500, 50_000));
        double degrees =
                row.get("min_elevation").isEmpty() ? minElevation : number(row, "min_elevation", LOWEST_MASK, 90);
        return new Station(
                row.name("station"), EARTH.transform(point), point.getZenith(), Math.sin(Math.toRadians(degrees)));
    }

    static double number(CsvRow row, String column, int least, int most) {
        double number = row.decimal(column).doubleValue();
        if (number < least || number > most) {
            throw row.error(column, "is not from " + least + " to " + most + ".");
        }
        return number;
    }

    /** Returns the sine of the elevation of a point, without refraction. */
    double sine(double x, double y, double z) {
        double dx = x - position.getX();
        double dy = y - position.getY();
        double dz = z - position.getZ();
        return (dx * zenith.getX() + dy * zenith.getY() + dz * zenith.getZ()) / Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
