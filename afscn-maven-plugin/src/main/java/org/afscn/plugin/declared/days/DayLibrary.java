package org.afscn.plugin.declared.days;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.afscn.InputException;
import org.afscn.internal.paper.generator.StandIn;
import org.afscn.internal.paper.minutes.MinuteView;
import org.afscn.internal.support.Names;
import org.afscn.plugin.support.console.Console;
import org.afscn.problem.Objective;

/**
 * Every day that a study may name: the paper's twelve, their stand-ins, SatNet's weeks, the drawn days and the user's
 * own. Each is read once, when it is first asked for. Where two folders hold the same name, the earlier wins. It is safe
 * to share between threads.
 */
public final class DayLibrary {
    private static final String CSV = ".csv";

    private final Console console;
    private final List<PublicDay> publicDays;
    private final AfitFinder afit;
    private final SatNetWeeks satNet;

    /** The paper's days, in its order. */
    private final Map<String, StandIn> paperDays = new LinkedHashMap<>();

    private final Map<String, StandIn> standIns = new LinkedHashMap<>();

    /** The user's own days, and files that claim to be an R day. */
    private final Map<String, CsvDay> supplied = new TreeMap<>();

    private final Map<String, NamedDay> loaded = new HashMap<>();
    private final Set<List<Object>> checked = new HashSet<>();
    private final Set<String> told = new HashSet<>();

    /** Searches the folders. One that does not exist holds no days. */
    public DayLibrary(List<Path> folders, Console console) {
        this(folders, PublicDay.ALL, SatNetWeeks.FILES, console);
    }

    /** Takes the files that count as the public ones. */
    public DayLibrary(List<Path> folders, List<PublicDay> publicDays, List<PublicFile> satNetFiles, Console console) {
        this.console = console;
        this.publicDays = publicDays;
        for (StandIn standIn : StandIn.values()) {
            paperDays.put(standIn.paperDay(), standIn);
            standIns.put(standIn.name(), standIn);
        }
        afit = new AfitFinder(folders, publicDays);
        afit.warnings().forEach(console::warn);
        satNet = new SatNetWeeks(folders, satNetFiles);
        satNet.warnings().forEach(console::warn);
        for (Path folder : folders) {
            for (Path file : Folders.filesIn(folder, CSV)) {
                String name = Folders.nameOf(file);
                add(name.substring(0, name.length() - CSV.length()), CsvDay.of(file));
            }
        }
    }

    /**
     * Adds a day as CSV, under the same rules as a file {@code name.csv} in a last data folder.
     *
     * @param source a short description without an absolute path, used in messages and on the site
     */
    public synchronized void add(String name, String source, byte[] csv) {
        add(name, CsvDay.of(source, csv.clone()));
    }

    private void add(String given, CsvDay day) {
        // Where file names ignore case, the pages of days called r1 and R1 would overwrite each other.
        String upper = given.toUpperCase(Locale.ROOT);
        if (standIns.containsKey(upper)) {
            console.warn(day.location() + " is ignored, because " + upper + " is the name of a built-in stand-in."
                    + " Rename it to use it as a day of your own.");
        } else if (publicDays.stream().anyMatch(publicDay -> publicDay.name().equals(upper))) {
            console.warn(day.location() + " is ignored, because the paper's " + upper + " is read only from its AFIT"
                    + " files. Rename it to use it as a day of your own.");
        } else if (SatNetWeeks.NAMES.contains(upper)) {
            console.warn(day.location() + " is ignored, because " + upper + " is read only from SatNet's files."
                    + " Rename it to use it as a day of your own.");
        } else if (DrawnDays.NAMES.contains(given)) {
            console.warn(day.location() + " is ignored, because " + given + " is the name of a drawn day."
                    + " Rename it to use it as a day of your own.");
        } else {
            CsvDay earlier = supplied.putIfAbsent(paperDays.containsKey(upper) ? upper : given, day);
            if (earlier != null && !earlier.location().equals(day.location())) {
                console.warn(day.location() + " is ignored, because " + earlier.location() + " comes first.");
            }
        }
    }

    /** Returns the paper's days in its order, their stand-ins, SatNet's weeks, the drawn days, and the user's own by name. */
    public synchronized List<String> names() {
        return Stream.of(paperDays.keySet(), standIns.keySet(), SatNetWeeks.NAMES, DrawnDays.NAMES, supplied.keySet())
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    /** Returns the names of the public days, of A1 to A7, whose real files were not found. */
    public List<String> missingPublicDays() {
        return afit.missing().stream().map(PublicDay::name).toList();
    }

    /** As {@link #get}, but gives nothing for an absent week of SatNet or drawn day, since those have no stand-in. */
    public Optional<NamedDay> find(String name) {
        boolean absent = DrawnDays.NAMES.contains(name)
                ? !canDraw()
                : SatNetWeeks.NAMES.contains(name) && satNet.week(name).isEmpty();
        return absent ? Optional.empty() : Optional.of(get(name));
    }

    /** Days that were drawn from only some of the public ones would be other days under the same names. */
    private boolean canDraw() {
        return afit.missing().isEmpty() && publicDays.size() == PublicDay.ALL.size();
    }

    /**
     * Checks that a day of the user's own can be solved for an objective, and tells once what was doubtful in its file.
     *
     * @throws InputException if the objective needs a column that cannot be read
     */
    public synchronized void requireReadable(NamedDay day, Objective objective) {
        CsvDay file = supplied.get(day.name());
        if (file != null && day.origin() == Origin.OWN && checked.add(List.of(day.name(), objective))) {
            file.reader().apply(objective).warnings().stream().filter(told::add).forEach(console::warn);
        }
    }

    /**
     * Returns a day. For one of the paper's, that is the real day if it is present, and otherwise its stand-in.
     *
     * @throws InputException if there is no such name, or its file is malformed
     */
    public synchronized NamedDay get(String name) {
        NamedDay day = loaded.get(name);
        if (day == null) {
            day = load(name);
            loaded.put(name, day);
        }
        return day;
    }

    private NamedDay load(String name) {
        StandIn standIn = standIns.get(name);
        if (standIn != null) {
            String source = "generated stand-in for " + standIn.paperDay() + ", not the paper's data";
            return NamedDay.of(name, Origin.STAND_IN, standIn.paperDay(), MinuteView.of(standIn.generate()), source);
        }
        if (SatNetWeeks.NAMES.contains(name)) {
            return satNet.week(name).orElseThrow(() -> new InputException("The SatNet week " + name + " is absent."));
        }
        if (DrawnDays.NAMES.contains(name)) {
            if (!canDraw()) {
                throw new InputException(name + " is drawn from the real days A1 to A7, which are not all present.");
            }
            return DrawnDays.draw(
                    name, publicDays.stream().map(day -> get(day.name()).day()).toList());
        }
        StandIn substitute = paperDays.get(name);
        if (substitute != null) {
            return afit.read(name).or(() -> suppliedFor(substitute)).orElseGet(() -> get(substitute.name()));
        }
        CsvDay own = supplied.get(name);
        if (own == null) {
            throw new InputException(Names.unknown("day", name, names()));
        }
        return NamedDay.of(name, Origin.OWN, name, own.read(), own.source());
    }

    /** The R days are not public, so no checksum is known. Table 1's counts are all that a file can be held to. */
    private Optional<NamedDay> suppliedFor(StandIn standIn) {
        String name = standIn.paperDay();
        CsvDay file = supplied.get(name);
        if (file == null) {
            return Optional.empty();
        }
        MinuteView view = file.read();
        Optional<String> objection = CsvDay.objection(view.day(), standIn);
        if (objection.isPresent()) {
            console.warn(file.location() + " is not the paper's " + name + ": " + objection.get() + ". The stand-in "
                    + standIn + " is used instead.");
            return Optional.empty();
        }
        return Optional.of(
                NamedDay.of(name, Origin.REAL, name, view, file.source() + ", with Table 1's request counts"));
    }
}
