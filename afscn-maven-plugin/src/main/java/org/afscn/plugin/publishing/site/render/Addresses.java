package org.afscn.plugin.publishing.site.render;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.afscn.plugin.declared.days.SatNetWeeks;
import org.afscn.plugin.declared.study.Subject;
import org.afscn.plugin.judging.claim.ClaimGroup;
import org.afscn.plugin.judging.claim.ClaimResult;
import org.afscn.problem.Objective;
import org.apache.commons.codec.digest.DigestUtils;

/** Where each page is, from the root of the site. */
public final class Addresses {
    private static final int LONGEST_NAME = 40;
    private static final int HASH_DIGITS = 12;
    private static final Pattern PLAIN = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");

    private Addresses() {}

    /** Returns the address of a study's page or download. */
    public static String study(String study, String extension) {
        return "studies/" + slug(study) + "." + extension;
    }

    public static String day(String day) {
        return "days/" + daySlug(day) + ".html";
    }

    public static String day(String day, Objective objective) {
        return day(day) + "#" + objective;
    }

    public static String dayFile(String day, Objective objective, String file) {
        return "days/" + daySlug(day) + "/" + objective + "-" + file;
    }

    /** Returns the page of a study's runs on one day. */
    public static String runs(String study, String day) {
        return "runs/" + slug(study) + "/" + daySlug(day) + ".html";
    }

    public static String runs(String study, Subject subject) {
        return runs(study, subject.day()) + "#" + anchor(subject);
    }

    /** Returns the id of a claim's section on the page of claims. */
    public static String anchor(ClaimResult claim, List<ClaimGroup<ClaimResult>> groups) {
        return "claim-"
                + (groups.stream()
                                .flatMap(group -> group.claims().stream())
                                .toList()
                                .indexOf(claim)
                        + 1);
    }

    /** Returns the id of a subject's section on its page of runs. */
    public static String anchor(Subject subject) {
        return (subject.objective() == null ? "" : subject.objective() + "-") + slug(subject.algorithm());
    }

    /** The library keeps the names of the paper's days, their stand-ins and SatNet's weeks for those, in either case. */
    public static String daySlug(String day) {
        return PaperDays.contains(day) || SatNetWeeks.NAMES.contains(day) ? day : slug(day);
    }

    /**
     * Turns any name into one that is safe in a path, an address and an id. Different names stay different, even
     * where file names ignore case.
     */
    public static String slug(String name) {
        if (name.length() <= LONGEST_NAME
                && PLAIN.matcher(name).matches()
                && !WINDOWS_DEVICE.matcher(name).matches()) {
            return name;
        }
        String readable =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return readable.substring(0, Math.min(LONGEST_NAME, readable.length())) + "_"
                + DigestUtils.sha256Hex(name).substring(0, HASH_DIGITS);
    }
}
