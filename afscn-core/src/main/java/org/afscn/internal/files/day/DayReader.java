package org.afscn.internal.files.day;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.afscn.InputException;
import org.afscn.internal.files.TextFiles;
import org.afscn.internal.files.column.ColumnMap;
import org.afscn.internal.files.source.AfitPair;
import org.afscn.internal.files.source.Format;
import org.afscn.internal.files.source.Formats;
import org.afscn.internal.files.source.SatNetRules;
import org.afscn.internal.files.source.Section;
import org.afscn.internal.support.Names;
import org.afscn.problem.Problem;

/** Reads a day from files of any format. Its methods throw {@link InputException} for a wrong or missing file. */
public final class DayReader {
    /** Of one kind, where a file could give any number. */
    static final int MOST_WARNINGS = 20;

    private final Options options;
    private final List<Section> sections = new ArrayList<>();
    private final List<Path> opened = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Optional<SatelliteTable> satellites = Optional.empty();

    private DayReader(Options options) {
        this.options = options;
    }

    /** Reads one or more files or folders as one day. */
    public static DayRead read(List<Path> paths, Optional<Path> downtimes, Options options) throws IOException {
        DayReader reader = new DayReader(options);
        List<Path> files = InputFiles.of(
                paths,
                Stream.concat(downtimes.stream(), options.satellites.stream()).toList());
        for (Path file : files) {
            reader.add(file, files.size());
        }
        if (options.satellites.isPresent()) {
            Path file = options.satellites.get();
            reader.satellites = Optional.of(new SatelliteTable(file.toString(), reader.open(file)));
        }
        String name = InputFiles.stem(paths.get(0)) + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "");
        Optional<String> text = downtimes.isPresent() ? Optional.of(reader.open(downtimes.get())) : Optional.empty();
        return reader.finish(paths.get(0).toString(), name, text);
    }

    /** Reads the text of one file, which messages call {@code source}. */
    public static DayRead parse(String source, String text, Options options) {
        DayReader reader = new DayReader(options);
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        reader.sections.addAll(Formats.sections(source, lines, options.columns, options.week));
        return reader.finish(source, source, Optional.empty());
    }

    /** Reads an AFIT pair, whatever its files are called. */
    public static Problem readAfit(Path low, Path high) throws IOException {
        DayReader reader = new DayReader(Options.DEFAULTS);
        reader.sections.addAll(new AfitPair(low, high).sections());
        return reader.finish(low.toString(), "", Optional.empty()).problem();
    }

    private void add(Path file, int files) throws IOException {
        String text = open(file);
        Optional<AfitPair> pair = AfitPair.of(file);
        if (pair.isPresent() && files == 2) {
            sections.addAll(sections.isEmpty() ? pair.get().sections() : List.of());
            return;
        }
        List<Section> found = pair.isPresent()
                ? pair.get().sections()
                : Formats.sections(file.toString(), text, options.columns, options.week);
        if (found.stream().allMatch(section -> section.table().rows().isEmpty())) {
            warnings.add(file + " lists no pass.");
        }
        for (Section section : found) {
            if (files > 1 && section.format().isWholeDay()) {
                throw InputException.in(file, "this " + section.format() + " is a whole day, so name it alone.");
            }
            if (files > 1) {
                section.table().addLabel("file", InputFiles.stem(file));
            }
            // Predictors write a file for each satellite, and may name the satellite nowhere else.
            sections.add(files > 1 ? section.withSatellite(InputFiles.stem(file)) : section);
        }
    }

    private String open(Path file) throws IOException {
        opened.add(file);
        return TextFiles.read(file, warnings::add);
    }

    private DayRead finish(String first, String name, Optional<String> downtimeText) {
        if (sections.isEmpty()) {
            throw InputException.in(first, "there are no requests: the report lists no pass.");
        }
        sections.forEach(section -> warnings.addAll(section.warnings()));
        Selection selection = new Selection(options, satellites, warnings::add);
        Sheets sheets = new Sheets(sections, options, selection, warnings::add);
        requireChosenColumns(sheets.all(), downtimeText.isPresent());
        RequestRows rows = new RequestRows(sheets, options, selection, warnings::add);
        selection.warnOfUnknownNames();
        Problem bare = Problem.builder()
                .requests(rows.requests((request, windows) -> windows))
                .build();
        if (bare.requests().isEmpty()) {
            throw selection.removed().isEmpty()
                    ? sheets.all().get(0).table().error("there are no requests below the header.")
                    : InputException.in(first, "no requests are left. " + ReadingSummary.describe(selection.removed()));
        }
        UnlikelyCells.ofTimes(sheets.all(), bare, warnings::add);
        boolean satNet = sections.get(0).format() == Format.SATNET;
        Optional<Downtimes> downtimes = downtimeText.map(text -> new Downtimes(
                opened.get(opened.size() - 1).toString(),
                text,
                bare,
                rows,
                satNet ? SatNetRules.GAP : 0,
                options,
                warnings::add));
        Problem.Builder builder = Problem.builder()
                .requests(downtimes.map(down -> rows.requests(down::cut)).orElse(bare.requests()))
                .oneContactPerSatellite(options.oneContactPerSatellite.orElse(satNet));
        downtimes.ifPresent(down -> down.ofAntennas().forEach(builder::downtime));
        String day = sections.get(0).name().orElse(name);
        Problem.Builder ruled = satNet ? SatNetRules.keptBy(builder.build(), day, warnings::add).toBuilder() : builder;
        rows.minGaps().forEach(ruled::minGap);
        Problem problem = ruled.build();
        OneAntenna.warning(rows.rows(), options).ifPresent(warnings::add);
        warnings.addAll(UnlikelyDays.warnings(sheets.all(), rows, problem, options));
        warnings.addAll(UnusedRules.warnings(sheets.all(), rows.rows(), problem, options));
        ReadingSummary summary = ReadingSummary.of(sheets, rows, problem, selection.removed(), downtimes);
        return new DayRead(problem, day, List.copyOf(opened), summary, List.copyOf(warnings), rows.background());
    }

    /** A name that no table of the day has is a typo, unless it is meant for the downtime file. */
    private void requireChosenColumns(List<Sheet> sheets, boolean downtimes) {
        options.columns.forEach((column, name) -> {
            if (!name.equals(ColumnMap.NONE)
                    && sheets.stream().noneMatch(sheet -> sheet.table().layout().isChosen(column))
                    && !(downtimes
                            && Downtimes.COLUMNS.contains(column)
                            && sheets.get(0).table().has(column))) {
                Table table = sheets.get(0).table();
                throw table.error("afscn.columns names '" + name + "', but the columns are "
                        + Names.listed(table.layout().names()) + ".");
            }
        });
    }
}
