package org.afscn.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.afscn.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String TEXT = "antenna,note\nTromsø,5 € – 北\n";
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAndWithoutAMark(String name) {
        Charset charset = Charset.forName(name);

        assertThat(TextFiles.decode("f", TEXT.getBytes(charset))).isEqualTo(TEXT);
        assertThat(TextFiles.decode("f", ("\uFEFF" + TEXT).getBytes(charset))).isEqualTo(TEXT);
    }

    @Test
    void guessesWindows1252AndAdmitsIt() throws IOException {
        Path legacy = Files.writeString(folder.resolve("legacy"), "Tromsø – 5 €", WINDOWS);

        List<String> warnings = new ArrayList<>();

        assertThat(TextFiles.read(legacy, warnings::add)).isEqualTo("Tromsø – 5 €");
        TextFiles.read(Files.writeString(folder.resolve("modern"), TEXT), warnings::add);
        assertThat(warnings).singleElement().asString().startsWith(legacy + " is not UTF-8");
    }

    @Test
    void endsEveryLineInLineFeed() {
        assertThat(TextFiles.decode("f", "a\r\nb\rc\r\r\nd\n\u001A".getBytes(UTF_8)))
                .isEqualTo("a\nb\nc\nd\n");
    }

    @Test
    void refusesAMixtureOfEncodings() throws IOException {
        Path file = Files.writeString(folder.resolve("mixed"), "Tromsø\n");
        Files.writeString(file, "Tromsø\n", WINDOWS, StandardOpenOption.APPEND);

        assertThatThrownBy(() -> TextFiles.read(file)).hasMessageContaining("mixed, line 2: this line is not UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "504b030414, Save the sheet as CSV",
        "fffe610062, cut short",
        "61620a6364006566676869707172, line 2: this is not text"
    })
    void refusesWhatIsNotText(String hex, String cause) {
        assertThatThrownBy(() -> TextFiles.decode("f", HexFormat.of().parseHex(hex)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesMissingHugeAndFolder() throws IOException {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength((64 << 20) + 1);
        }

        assertThatThrownBy(() -> TextFiles.read(huge)).hasMessageContaining("limit of 64 MB");
        assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("gone"))).hasMessageContaining("no such file");
    }
}
