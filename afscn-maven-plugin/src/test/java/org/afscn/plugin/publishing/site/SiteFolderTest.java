package org.afscn.plugin.publishing.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.afscn.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteFolderTest {
    @TempDir
    Path folder;

    @Test
    void anEarlierBuildsFilesGoAndOthersStay() throws IOException {
        write("index.html", "runs/old/A1.html", "days/A1.html");
        Files.writeString(folder.resolve("CNAME"), "mine");
        write("index.html", "days/A2.html");

        assertThat(Pages.in(folder).files()).containsOnlyKeys("CNAME", "files.txt", "index.html", "days/A2.html");
        assertThat(folder.resolve("runs")).doesNotExist();
    }

    @Test
    void anotherSiteIsNotOverwritten() throws IOException {
        Files.writeString(folder.resolve("index.html"), "mine");

        assertThatThrownBy(() -> write("index.html"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("index.html", "afscn.output");
        assertThat(folder.resolve("index.html")).hasContent("mine");
    }

    @Test
    void aDamagedListDeletesNothingOutside() throws IOException {
        Path outside = Files.writeString(folder.resolve("keep.txt"), "mine");
        SiteFolder site = new SiteFolder(folder.resolve("site"));
        site.replace(new TreeMap<>());
        Files.writeString(
                site.path().resolve("files.txt"), "../keep.txt\n" + outside + "\n", StandardOpenOption.APPEND);
        site.replace(new TreeMap<>());

        assertThat(outside).exists();
    }

    private void write(String... addresses) throws IOException {
        SortedMap<String, String> files = new TreeMap<>();
        Stream.of(addresses).forEach(address -> files.put(address, "page"));
        new SiteFolder(folder).replace(files);
    }
}
