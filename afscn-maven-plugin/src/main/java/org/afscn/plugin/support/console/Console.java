package org.afscn.plugin.support.console;

/** The build log, without Maven. */
public interface Console {
    void info(String line);

    void warn(String line);
}
