package org.afscn.plugin.publishing.site.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.afscn.InputException;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.plugin.publishing.site.day.DayPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
    private static final Page PAGE =
            new DayPage("<day>", "Own day", false, "", 1234, 1, List.of(), List.of(), List.of()).at("days/day.html");

    @TempDir
    Path folder;

    @Test
    void aFolderReplacesItsFilesAndNoOthers() throws IOException {
        AtomicFiles.write(
                folder.resolve("parts/layout.ftlh"),
                "<#macro frame title section>Ours: ${title} ${root}<#nested></#macro>");
        AtomicFiles.write(folder.resolve("afscn.css"), "body { color: teal }");
        Templates templates = Templates.of(Optional.of(folder));

        assertThat(templates.render(PAGE, List.of()))
                .contains("Ours: &lt;day&gt; ../", "1,234 requests")
                .doesNotContain("<html");
        assertThat(templates.styleSheet()).isEqualTo("body { color: teal }");
    }

    @ParameterizedTest
    @CsvSource({
        "day.ftlh, <#if>, #if",
        "day.ftlh, ${page.nmae}, page.nmae",
        "parts/ui.ftlh, <#lisst>, lisst",
        "day.ftlh, <#include \"gone.ftlh\">, gone.ftlh"
    })
    void aBrokenTemplateIsNamedWithItsLine(String file, String text, String cause) throws IOException {
        AtomicFiles.write(folder.resolve(file), "\n" + text);

        assertThatThrownBy(() -> Templates.of(Optional.of(folder)).render(PAGE, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve(file) + ", line 2: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aFolderThatIsNotThereIsAMistake() {
        assertThatThrownBy(() -> Templates.of(Optional.of(folder.resolve("typo"))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("typo", "afscn.templates");
    }
}
