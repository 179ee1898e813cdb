package org.afscn.plugin.declared.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.afscn.plugin.declared.fetch.LoopbackServer.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.afscn.InputException;
import org.afscn.internal.support.AtomicFiles;
import org.afscn.plugin.declared.days.PublicFile;
import org.afscn.plugin.support.console.RecordingConsole;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default addresses exist only as defaults of Maven parameters, so nothing here can fall back to them. */
class FetcherTest {
    private static final byte[] LOW = "made-up low requests\n".getBytes(UTF_8);
    private static final byte[] HIGH = "made-up high requests\n".getBytes(UTF_8);
    private static final byte[] OTHER = "something else\n".getBytes(UTF_8);
    private static final List<PublicFile> WANTED = List.of(
            new PublicFile("low.dat", DigestUtils.sha256Hex(LOW)),
            new PublicFile("high.dat", DigestUtils.sha256Hex(HIGH)));

    private final RecordingConsole console = new RecordingConsole();
    private LoopbackServer server;
    private Path root;
    private Path folder;

    @BeforeEach
    void start(@TempDir Path temporary) throws IOException {
        server = new LoopbackServer();
        root = temporary;
        folder = root.resolve("my days (new)");
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void takesSatNetsLargerFilesFromTheirOwnAddress() throws IOException {
        byte[] large = "made-up weeks\n".repeat(200_000).getBytes(UTF_8);
        List<PublicFile> wanted = List.of(
                new PublicFile("problems.json", DigestUtils.sha256Hex(large), 4 << 20),
                new PublicFile("absent.csv", DigestUtils.sha256Hex(LOW)));
        server.on("/data/problems.json", LoopbackServer.ok(large));
        Fetcher fetcher = new Fetcher(
                Sources.ofSatNet(server.url("/data")),
                Limits.withTimeout(Duration.ofSeconds(5)),
                address -> Optional.empty(),
                false,
                console);

        assertThatThrownBy(() -> fetcher.fetch(wanted, folder))
                .hasMessageContaining("Could not download absent.csv.")
                .hasMessageContaining("afscn.satnetUrl, or");
        assertThat(folder.resolve("problems.json")).hasBinaryContent(large);
    }

    @Test
    void takesEverythingFromTheArchiveAndAsksOnlyOnce() throws IOException {
        serveArchive(List.of("a/low.dat", "a/README", "a/high.dat"), LOW, OTHER, HIGH);

        fetch(false);
        fetch(false);

        assertBothSaved();
        assertThat(server.asked()).containsExactly("/days.tgz");
        assertThat(console.warnings()).isEmpty();
    }

    @Test
    void neverUsesTheArchivesPaths() throws IOException {
        serveArchive(List.of("../escaped.dat", root.resolve("absolute.dat").toString(), "low.dat"), LOW, HIGH, OTHER);

        fetch(false);

        assertBothSaved();
        assertThat(root.toFile().list()).containsExactly("my days (new)");
    }

    @Test
    void asksTheMirrorOnlyForWhatTheArchiveGotWrong() throws IOException {
        serveArchive(List.of("low.dat", "high.dat"), LOW, OTHER);
        serveMirror();

        fetch(false);

        assertBothSaved();
        assertThat(server.asked()).containsExactly("/days.tgz", "/mirror/high.dat");
    }

    @Test
    void fallsBackWhenTheArchiveIsGone() throws IOException {
        assertFallsBack("HTTP 404");
    }

    @Test
    void fallsBackWhenTheArchiveIsAWebPage() throws IOException {
        server.on("/days.tgz", ok("<html>Please log in</html>".getBytes(UTF_8)));

        assertFallsBack("not a readable gzipped tar archive");
    }

    @Test
    void fallsBackWhenTheArchiveIsTooLarge() throws IOException {
        server.on("/days.tgz", ok(new byte[10_001]));

        assertFallsBack("the download is larger than the limit");
    }

    @Test
    void fallsBackWhenTheArchiveUnpacksTooLarge() throws IOException {
        serveArchive(List.of("low.dat", "high.dat", "zeros"), LOW, HIGH, new byte[200_000]);

        assertFallsBack("the unpacked archive is larger than the limit");
    }

    @Test
    void keepsTheGoodFilesAndListsEveryProblem() {
        server.on("/mirror/low.dat", ok(OTHER));
        server.on("/mirror/high.dat", ok(HIGH));

        assertThatThrownBy(() -> fetch(false))
                .isExactlyInstanceOf(IOException.class)
                .hasMessageContainingAll(
                        "Could not download low.dat.",
                        "days.tgz: HTTP 404",
                        "low.dat: its SHA-256 is " + DigestUtils.sha256Hex(OTHER));
        assertThat(folder.toFile().list()).containsExactly("high.dat");
    }

    @Test
    void doesNotAskAMirrorThatIsDownForEachFile() {
        server.on("/mirror/low.dat", LoopbackServer.status("503 Down", "Retry-After: 3600"));

        assertThatThrownBy(() -> fetch(false)).hasMessageContaining("Could not download low.dat, high.dat.");
        assertThat(server.asked()).containsExactly("/days.tgz", "/mirror/low.dat");
        assertThat(folder).doesNotExist();
    }

    @Test
    void replacesADamagedFileButKeepsItsContent() throws IOException {
        AtomicFiles.write(folder.resolve("low.dat"), OTHER);
        serveMirror();

        fetch(false);

        assertThat(folder.resolve("low.dat")).hasBinaryContent(LOW);
        assertThat(folder.resolve("low.dat." + DigestUtils.sha256Hex(OTHER).substring(0, 8) + ".old"))
                .hasBinaryContent(OTHER);
    }

    @Test
    void opensNoConnectionOffline() throws IOException {
        serveMirror();
        assertThatThrownBy(() -> fetch(true)).isInstanceOf(InputException.class).hasMessageContaining("offline");

        AtomicFiles.write(folder.resolve("low.dat"), "made-up low requests\r\n");
        AtomicFiles.write(folder.resolve("high.dat"), HIGH);
        fetch(true);

        assertThat(server.asked()).isEmpty();
    }

    @Test
    void rejectsAFileAsTheFolder() throws IOException {
        Files.write(folder, OTHER);

        assertThatThrownBy(() -> fetch(false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a folder");
    }

    @ParameterizedTest
    @CsvSource({
        "ftp://127.0.0.1/a.tgz, must be an http or https address",
        "days.tgz, must be an http or https address",
        "http://127.0.0.1/a b.tgz, Illegal character",
        "http://ann:secret@127.0.0.1/a.tgz, must not hold a user name",
        "none, nothing can be downloaded"
    })
    void rejectsBadAddresses(String archive, String complaint) {
        assertThatThrownBy(() -> Sources.parse(archive, "none"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("afscn.archiveUrl", complaint)
                .hasMessageNotContaining("secret");
    }

    private void assertFallsBack(String reason) throws IOException {
        serveMirror();
        fetch(false);
        assertBothSaved();
        assertThat(console.warnings()).singleElement().asString().contains(reason, "Trying the mirror");
    }

    private void assertBothSaved() {
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("low.dat", "high.dat");
        assertThat(folder.resolve("low.dat")).hasBinaryContent(LOW);
        assertThat(folder.resolve("high.dat")).hasBinaryContent(HIGH);
    }

    private void fetch(boolean offline) throws IOException {
        Sources sources = Sources.parse(server.url("/days.tgz"), server.url("/mirror"));
        Limits limits = new Limits(Duration.ofMinutes(1), 10_000, 100_000);
        new Fetcher(sources, limits, address -> Optional.empty(), offline, console).fetch(WANTED, folder);
    }

    private void serveMirror() {
        server.on("/mirror/low.dat", ok(LOW));
        server.on("/mirror/high.dat", ok(HIGH));
    }

    private void serveArchive(List<String> paths, byte[]... contents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            TarArchiveEntry link = new TarArchiveEntry("link", TarConstants.LF_SYMLINK);
            link.setLinkName("..");
            tar.putArchiveEntry(link);
            tar.closeArchiveEntry();
            for (int i = 0; i < contents.length; i++) {
                TarArchiveEntry entry = new TarArchiveEntry(paths.get(i), true);
                entry.setSize(contents[i].length);
                tar.putArchiveEntry(entry);
                tar.write(contents[i]);
                tar.closeArchiveEntry();
            }
        }
        server.on("/days.tgz", ok(bytes.toByteArray()));
    }
}
