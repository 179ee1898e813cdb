package org.afscn.plugin.declared.reference;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.afscn.internal.format.CsvRow;
import org.afscn.internal.format.CsvText;
import org.afscn.internal.support.InputException;
import org.afscn.model.Objective;
import org.afscn.plugin.declared.source.Source;

/** The best value and the best proven bound known for each day and objective. */
public final class Baseline {
    public static final String FILE = "baseline.csv";

    private static final String[] COLUMNS = {"day", "objective", "value", "bound", "checksum"};

    /** One row. The checksum is the day's, so that a changed day is not held to another's values. */
    public record Entry(String day, Objective objective, long value, long bound, String checksum) {
        String key() {
            return Baseline.key(day, objective);
        }
    }

    private final Map<String, Entry> all = new TreeMap<>();
    private final Map<String, Entry> own = new TreeMap<>();

    /** Reads the files. Where several have a row for one day and objective, the first wins. */
    public Baseline(List<Source> sources) {
        for (Source source : sources) {
            Set<String> seen = new HashSet<>();
            for (CsvRow row : source.csv(COLUMNS).rows()) {
                Entry entry = new Entry(
                        row.name("day"),
                        row.choice("objective", List.of(Objective.values())),
                        row.integer("value"),
                        row.integer("bound"),
                        row.require("checksum"));
                if (entry.bound() < 0 || entry.bound() > entry.value()) {
                    throw row.error("bound", "must be from 0 to the value, " + entry.value() + ".");
                }
                if (!seen.add(entry.key())) {
                    throw row.error(entry.key() + " is given twice.");
                }
                all.putIfAbsent(entry.key(), entry);
                if (source.own()) {
                    own.put(entry.key(), entry);
                }
            }
        }
    }

    private static String key(String day, Objective objective) {
        return day + " " + objective;
    }

    public Optional<Entry> find(String day, Objective objective) {
        return Optional.ofNullable(all.get(key(day, objective)));
    }

    /** Returns the row with the better of the known and the found value and bound, if that is a change. */
    public Optional<Entry> improvedBy(Entry found) {
        Optional<Entry> known = find(found.day(), found.objective())
                .filter(entry -> entry.checksum().equals(found.checksum()));
        long value = Math.min(found.value(), known.map(Entry::value).orElse(Long.MAX_VALUE));
        long bound = Math.max(found.bound(), known.map(Entry::bound).orElse(0L));
        if (bound > value) {
            throw new InputException(found.key() + ": the value " + value + " is below the proven bound " + bound
                    + ". One of the two is wrong, so nothing was accepted.");
        }
        Entry best = new Entry(found.day(), found.objective(), value, bound, found.checksum());
        return known.equals(Optional.of(best)) ? Optional.empty() : Optional.of(best);
    }

    /** Returns the project's own file with these rows added or replaced. */
    public String ownFileWith(List<Entry> changes) {
        Map<String, Entry> rows = new TreeMap<>(own);
        changes.forEach(entry -> rows.put(entry.key(), entry));
        CsvText csv = new CsvText(COLUMNS);
        rows.values().forEach(row -> csv.row(row.day(), row.objective(), row.value(), row.bound(), row.checksum()));
        return "# version 1\n" + csv;
    }
}
