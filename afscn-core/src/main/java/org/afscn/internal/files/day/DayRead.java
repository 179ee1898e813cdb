package org.afscn.internal.files.day;

import java.nio.file.Path;
import java.util.List;
import org.afscn.problem.Problem;

/**
 * A day, and how it was read.
 *
 * @param files all that were opened, the table of satellites and the downtime file last
 */
public record DayRead(
        Problem problem,
        String name,
        List<Path> files,
        ReadingSummary summary,
        List<String> warnings,
        Background background) {}
