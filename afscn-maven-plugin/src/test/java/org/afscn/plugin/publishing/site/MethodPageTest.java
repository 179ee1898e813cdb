package org.afscn.plugin.publishing.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class MethodPageTest {
    @Test
    void linksWithinAndBetweenPagesLeadToTheirHeadings() {
        Document page = render(
                "# One\n\n[a](#the-rule) [b](two.md#the-rule) [c](two.md)\n\n## The rule\n",
                "# Two\n\n### The `rule`\n");

        assertThat(page.select("a").eachAttr("href").stream()
                        .map(href -> page.selectFirst(href).tagName()))
                .containsExactly("h3", "h4", "section");
    }

    @Test
    void otherLinksAndImagesBecomeText() {
        Document page = render(
                "[*days*](days.md) [gone](#gone) [web](https://example.org/x) [js](javascript:x) ![plot](https://example.org/p.png)",
                "");

        assertThat(page.select("a, img")).isEmpty();
        assertThat(page.text()).isEqualTo("days gone web (https://example.org/x) js plot");
    }

    @Test
    void tablesAreRenderedAndHtmlIsNot() {
        Document page = render("| a |\n| --: |\n| <b>1</b> |\n", "<script>alert(1)</script>");

        assertThat(page.select("td").text()).isEqualTo("<b>1</b>");
        assertThat(page.select("script, [style]")).isEmpty();
    }

    private static Document render(String one, String two) {
        return Jsoup.parse(
                MethodPage.of(List.of(TinySuite.markdown("one", one), TinySuite.markdown("two", two))).parts().stream()
                        .map(part -> "<section id='" + part.anchor() + "'>" + part.html() + "</section>")
                        .collect(Collectors.joining()));
    }
}
