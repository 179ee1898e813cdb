package org.afscn.plugin.declared.reference;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.afscn.plugin.declared.source.Yaml;
import org.afscn.plugin.declared.study.Study;

/**
 * Someone else's method, whose published results a study's page shows beside ours. We do not run it, so nothing is judged.
 *
 * @param about how it was run, and which rules it was held to
 * @param figures by day
 */
public record Peer(String title, String about, Map<String, Figures> figures) {
    /** The measures of service, with their digits as printed. */
    public record Figures(BigDecimal hours, BigDecimal requests, BigDecimal uRms, BigDecimal uMax) {}

    static Peer read(Yaml yaml, Study study) {
        yaml.allow("title", "about", "days");
        Map<String, Figures> figures = new LinkedHashMap<>();
        yaml.get("days").entries("day of " + study.name(), study.whole().days()).forEach((day, given) -> {
            given.allow("hours", "requests", "uRms", "uMax");
            figures.put(
                    day,
                    new Figures(
                            given.get("hours").decimal(),
                            given.get("requests").decimal(),
                            given.get("uRms").decimal(),
                            given.get("uMax").decimal()));
        });
        return new Peer(yaml.get("title").text(), yaml.text("about", ""), figures);
    }
}
