package org.afscn.plugin.publishing.site.render;

/**
 * A page to render.
 *
 * @param path where it goes, from the root of the site
 * @param template the name of its template, without the extension
 * @param model what the template knows as {@code page}
 */
public record Page(String path, String template, Object model) {
    /** Returns the way from this page back to the root of the site. */
    String root() {
        return "../".repeat((int) path.chars().filter(letter -> letter == '/').count());
    }
}
