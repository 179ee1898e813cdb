package org.afscn.plugin.publishing.site.render;

/**
 * A text and where it leads.
 *
 * @param href an address from the root of the site, or empty if it leads nowhere
 */
public record Link(String text, String href) {}
