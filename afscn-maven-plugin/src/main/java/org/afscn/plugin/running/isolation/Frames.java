package org.afscn.plugin.running.isolation;

import java.util.stream.Stream;

/** Finds the line that a user would want to see in a stack trace. */
public final class Frames {
    private Frames() {}

    /** Returns " at File.java:12" for the innermost frame outside the JDK and the code that serves a run, or "". */
    public static String where(StackTraceElement[] stack) {
        return Stream.of(stack)
                .filter(frame -> frame.getModuleName() == null && frame.getFileName() != null)
                .filter(frame -> Stream.of(
                                "org.afscn.internal.paper.builder.",
                                "org.afscn.internal.paper.run.",
                                ExitGuard.class.getName())
                        .noneMatch(frame.getClassName()::startsWith))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
    }
}
