package org.afscn.plugin.publishing.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads every page from file:// in headless Chromium, at the width of a phone. */
class BrowserTest {
    /** Added to each page, to tell the frame around it what the browser made of it. */
    private static final String PROBE = """
            <script>onload = () => {
              const faults = [];
              if (getComputedStyle(document.body).marginLeft !== '0px') faults.push('no style sheet');
              if (document.documentElement.scrollWidth > innerWidth) faults.push('scrolls sideways');
              for (const chart of document.querySelectorAll('.plot > svg, .lanes svg')) {
                const box = chart.getBoundingClientRect();
                if (box.width < 100 || box.height < 20) faults.push('a chart has no room');
              }
              parent.postMessage(name + ': ' + (faults.join(', ') || 'fine'), '*');
            }</script>
            """;

    private static final String FRAMES = """
            <!DOCTYPE html><ul></ul>
            <script>onmessage = event =>
              document.querySelector('ul').appendChild(document.createElement('li')).textContent = event.data</script>
            """;

    @Test
    void everyPageFitsAPhone(@TempDir Path folder) throws Exception {
        Optional<Path> chromium = chromium();
        assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
        Pages site = TinySuite.render(TinySuite.finished(folder), folder.resolve("site"));
        StringBuilder frames = new StringBuilder(FRAMES);
        for (String address : site.html().keySet()) {
            Files.writeString(site.folder().resolve(address), PROBE, StandardOpenOption.APPEND);
            frames.append("<iframe width='360' height='640' name='%1$s' src='site/%1$s'></iframe>".formatted(address));
        }

        String dom = load(chromium.get(), Files.writeString(folder.resolve("frames.html"), frames), folder);

        assertThat(Jsoup.parse(dom).select("li").eachText())
                .containsExactlyInAnyOrderElementsOf(site.html().keySet().stream()
                        .map(address -> address + ": fine")
                        .toList());
    }

    private static Optional<Path> chromium() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .map(File::toPath)
                .findFirst();
    }

    private static String load(Path chromium, Path page, Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--virtual-time-budget=10000",
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        Path dom = folder.resolve("dom.html");
        Path log = folder.resolve("chromium.log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(5, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
            assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
            return Files.readString(dom);
        } finally {
            browser.descendants().forEach(ProcessHandle::destroy);
            browser.destroy();
        }
    }
}
