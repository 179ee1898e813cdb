package org.afscn.internal.certificate;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afscn.internal.certificate.Certificate.Row;
import org.afscn.internal.certificate.Certificate.Run;
import org.afscn.internal.support.InputException;
import org.afscn.model.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateFileTest {
    private static final String CHECKSUM = "ab".repeat(32);
    private static final Certificate CERTIFICATE = new Certificate(
            CHECKSUM,
            Objective.OVERLAPS,
            100,
            List.of(
                    new Row(List.of("A", "B"), List.of(new Run(-5, 4, 25), new Run(4, 9, 100))),
                    new Row(List.of("C"), List.of())));
    private static final String TEXT = """
            afscn-certificate 1
            day %s
            objective overlaps
            scale 100
            row
            antenna "A"
            antenna "B"
            run -5 4 25
            run 4 9 100
            row
            antenna "C"
            end
            """.formatted(CHECKSUM);

    @Test
    void writesAndReadsVersionOne() {
        assertThat(CertificateFile.format(CERTIFICATE)).isEqualTo(TEXT);
        assertThat(CertificateFile.parse("c.txt", TEXT)).isEqualTo(CERTIFICATE);
    }

    @Property(tries = 200, seed = "1")
    void keepsAnyAntennaName(@ForAll String name) {
        Row row = new Row(List.of(name, " \"\\u0041\n" + name), List.of());
        Certificate certificate = new Certificate(CHECKSUM, Objective.CONFLICTS, 1, List.of(row));

        assertThat(CertificateFile.parse("c.txt", CertificateFile.format(certificate)))
                .isEqualTo(certificate);
    }

    @Test
    void readsWhatAnEditorSaved(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("c.txt"), TEXT.replace(" ", " \t").replace("\n", " \r\n\r\n"), UTF_16);

        assertThat(CertificateFile.read(file)).isEqualTo(CERTIFICATE);
        assertThatThrownBy(() -> CertificateFile.read(folder.resolve("absent"))).hasMessageContaining("no such file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            afscn-certificate | request         | 1  | not a certificate
            certificate 1     | certificate 2   | 1  | version 2
            day ab            | day xy          | 2  | 64 hexadecimal digits
            overlaps          | delay           | 3  | neither conflicts nor overlaps
            scale 100         | scale 0         | 4  | the scale 0
            scale 100         | scale 1e2       | 4  | not a whole number
            antenna "A"       | run 0 1 1       | 6  | expected 'antenna'
            antenna "B"       | antenna B       | 7  | in quotes
            -5 4 25           | -5 4            | 8  | three numbers
            -5 4 25           | -5 4 -25        | 8  | negative
            -5 4 25           | 4 4 25          | 8  | empty
            4 9 100           | 3 9 100         | 9  | begins before
            4 9 100           | 4 9 101         | 9  | above the scale
            4 9 100           | 4 9999999999 1  | 9  | too large
            antenna "C"       | antenna "A"     | 11 | listed twice
            end               | ''              | 12 | cut short
            end               | end end         | 12 | nothing may follow
            """)
    void namesTheLineAndTheCause(String good, String bad, int line, String cause) {
        assertThatThrownBy(() -> CertificateFile.parse("c.txt", TEXT.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("c.txt, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void noticesAFileThatIsCutAnywhere() {
        for (int length = 0; length < TEXT.strip().length(); length++) {
            String cut = TEXT.substring(0, length);
            assertThatThrownBy(() -> CertificateFile.parse("c.txt", cut)).isInstanceOf(InputException.class);
        }
    }
}
