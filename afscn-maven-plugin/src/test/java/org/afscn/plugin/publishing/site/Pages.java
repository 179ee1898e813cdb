package org.afscn.plugin.publishing.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * A folder of pages, read as a browser would.
 *
 * @param files every file's text, by address
 */
public record Pages(Path folder, SortedMap<String, String> files, SortedMap<String, Document> html) {
    public static Pages in(Path folder) throws IOException {
        Pages pages = new Pages(folder, new TreeMap<>(), new TreeMap<>());
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                String address = folder.relativize(file).toString().replace(File.separatorChar, '/');
                pages.files.put(address, Files.readString(file));
                if (address.endsWith(".html")) {
                    pages.html.put(address, Jsoup.parse(Files.readString(file)));
                }
            }
        }
        return pages;
    }

    public Document page(String address) {
        assertThat(html).containsKey(address);
        return html.get(address);
    }

    /** Returns what a link on a page leads to. */
    Element follow(String from, Element link) {
        URI target = URI.create(from).resolve(link.attr("href"));
        return target.getFragment() == null
                ? page(target.getPath())
                : page(target.getPath()).getElementById(target.getFragment());
    }

    /** Asserts that every link is relative and leads to a file and an id, and that nothing needs a lax security policy. */
    public void assertSelfContained() {
        assertThat(files.get("afscn.css")).doesNotContain("url(", "@import");
        html.forEach((address, page) -> {
            assertThat(page.select("script, style, [style], [src], iframe, object, [^on]"))
                    .as(address)
                    .isEmpty();
            assertThat(page.select("[id]").eachAttr("id")).as(address).doesNotHaveDuplicates();
            assertThat(files.get(address)).as(address).doesNotContain("NaN", "∞", "Infinity", folder.toString());
            for (Element link : page.select("[href]")) {
                URI target = URI.create(address).resolve(link.attr("href"));
                assertThat(link.attr("href")).as(address).matches("[\\w.#][\\w./#-]*");
                assertThat(files.containsKey(target.getPath()))
                        .as("%s links to %s", address, target)
                        .isTrue();
                if (target.getFragment() != null) {
                    assertThat(follow(address, link))
                            .as("%s links to %s", address, target)
                            .isNotNull();
                }
            }
        });
    }

    public static double percent(Element mark, String attribute) {
        return Double.parseDouble(mark.attr(attribute).replace("%", ""));
    }

    /** Reads a position off a chart's linear axis, {@code x} or {@code y}, by its first and last tick. */
    public static double read(Element chart, String axis, double percent) {
        List<Element> ticks = chart.selectFirst("." + axis + "-axis").select("text");
        Element first = ticks.get(0);
        Element last = ticks.get(ticks.size() - 1);
        double share = (percent - percent(first, axis)) / (percent(last, axis) - percent(first, axis));
        return number(first) + share * (number(last) - number(first));
    }

    private static double number(Element tick) {
        return Double.parseDouble(tick.text().replace(",", ""));
    }
}
