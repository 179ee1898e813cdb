package org.afscn.plugin.judging.claim;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists days briefly. */
final class DayNames {
    private static final Pattern NUMBERED = Pattern.compile("(\\D+)(\\d{1,9})");

    private DayNames() {}

    /** Names each day once, and three or more in a row as a range: "A1–A5, A7". */
    static String join(List<String> days) {
        List<String> names = days.stream().distinct().sorted().toList();
        StringJoiner text = new StringJoiner(", ");
        int first = 0;
        while (first < names.size()) {
            int last = first;
            while (last + 1 < names.size() && follows(names.get(last + 1), names.get(last))) {
                last++;
            }
            boolean range = last - first >= 2;
            text.add(range ? names.get(first) + "–" + names.get(last) : names.get(first));
            first = range ? last + 1 : first + 1;
        }
        return text.toString();
    }

    private static boolean follows(String name, String before) {
        Matcher parts = NUMBERED.matcher(before);
        return parts.matches() && name.equals(parts.group(1) + (Integer.parseInt(parts.group(2)) + 1));
    }
}
