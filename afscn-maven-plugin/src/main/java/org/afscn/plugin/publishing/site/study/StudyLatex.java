package org.afscn.plugin.publishing.site.study;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afscn.plugin.declared.study.Study;

/** A study's tables as LaTeX, with our value first and the published one in parentheses. */
final class StudyLatex {
    private StudyLatex() {}

    static String of(Study study, List<Table> tables) {
        StringBuilder latex = new StringBuilder("% Needs \\usepackage{booktabs,graphicx}.\n");
        for (Table table : tables) {
            latex.append("\\begin{table}\n\\centering\n\\caption{")
                    .append(LatexText.of(study.caption().title()
                            + (table.title().isEmpty()
                                    ? ""
                                    : " (" + table.title().toLowerCase(Locale.ROOT) + ")")))
                    .append(
                            table.entries().anyMatch(entry -> !entry.published().isEmpty())
                                    ? ". Published values are in parentheses; $\\dagger$ marks a declared deviation and $\\ddagger$ a failure.}\n"
                                    : ".}\n")
                    .append(
                            "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n\\begin{tabular}{l")
                    .append("r".repeat(table.columns()))
                    .append("}\n\\toprule\n");
            head(table, latex);
            table.blocks().forEach(block -> block(table, block, latex));
            latex.append("\\bottomrule\n\\end{tabular}}\n\\end{table}\n");
        }
        return latex.toString();
    }

    private static void head(Table table, StringBuilder latex) {
        if (!table.objectives().isEmpty()) {
            latex.append(line("", table.objectives().stream().map(span -> across(span.columns(), 'c', span.title()))));
        }
        latex.append(line(
                "",
                table.groups().stream().map(group -> across(group.statistics().size(), 'c', group.title()))));
        latex.append(line(
                "Day",
                table.groups().stream()
                        .flatMap(group -> group.statistics().stream())
                        .map(LatexText::of)));
    }

    private static void block(Table table, Table.Block block, StringBuilder latex) {
        latex.append("\\midrule\n");
        if (block.days() != Table.Days.JUDGED) {
            String title = block.days() == Table.Days.ABSENT
                    ? "Published only: the real day is absent"
                    : "Stand-ins: generated days, not the paper's data";
            latex.append(line(across(table.columns() + 1, 'l', title), Stream.empty()));
        }
        block.rows()
                .forEach(row -> latex.append(line(
                        "{" + LatexText.of(row.day().text()) + "}",
                        row.parts().stream()
                                .flatMap(part -> part.entries().stream())
                                .map(StudyLatex::entry))));
    }

    private static String entry(Entry entry) {
        String mark = switch (entry.verdict()) {
            case "deviation" -> "$^\\dagger$";
            case "failed" -> "$^\\ddagger$";
            default -> "";
        };
        return (LatexText.of(entry.ours())
                        + mark
                        + (entry.published().isEmpty() ? "" : " (" + LatexText.of(entry.published()) + ")"))
                .strip();
    }

    private static String across(int columns, char alignment, String text) {
        return "\\multicolumn{" + columns + "}{" + alignment + "}{" + LatexText.of(text) + "}";
    }

    private static String line(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }
}
