package org.afscn.internal.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.afscn.InputException;

/** Decodes text in the encodings that editors and spreadsheets save. Every line of the result ends in LF. */
public final class TextFiles {
    public static final int MOST_MEGABYTES = 64;

    private static final int MOST_BYTES = MOST_MEGABYTES << 20;
    private static final int SNIFFED_BYTES = 4096;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";
    private static final String WORKBOOK =
            "a workbook or an archive, not text. Save the sheet as CSV: in Excel, choose File, Save As, CSV UTF-8.";

    /** What other files are, by their first bytes. */
    private static final Map<String, String> OTHERS = Map.of(
            "504b0304", WORKBOOK,
            "d0cf11e0", WORKBOOK,
            "1f8b", "compressed with gzip. Unpack it first.",
            "255044462d", "a PDF, which is not read. Export the table as CSV.",
            "5041523115", "a Parquet file, which is not read. Export the table as CSV.",
            "53514c69746520666f726d6174", "an SQLite database, which is not read. Export the table as CSV.");

    private static final char UNDECODED = '\uFFFD';

    /** Accented letters, dashes and quotes whose UTF-8 bytes would spell nonsense in Windows-1252. */
    private static final Pattern SURELY_UTF_8 = Pattern.compile("[\u00A0-\u017F\u2000-\u20FF]");

    /** UTF-32LE precedes UTF-16LE, whose mark is the first half of its own. */
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private TextFiles() {}

    /** Reads a file, or throws {@link InputException} if it is missing, too large or not text. */
    public static String read(Path file) throws IOException {
        return read(file, guessed -> {});
    }

    /** Reads a file, and warns if it is taken for Windows-1252. That is a guess, since it looks like any other code page. */
    public static String read(Path file, Consumer<String> warnings) throws IOException {
        if (Files.isDirectory(file)) {
            throw InputException.in(file, "this is a folder, not a file.");
        }
        if (Files.notExists(file)) {
            throw InputException.in(file, "there is no such file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the read is bounded too.
            requireSmall(file.toString(), Files.size(file));
            return decode(file.toString(), in.readNBytes(MOST_BYTES + 1), warnings);
        }
    }

    /** Decodes the bytes of a file, which messages call {@code source}. */
    public static String decode(String source, byte[] bytes) {
        return decode(source, bytes, guessed -> {});
    }

    private static String decode(String source, byte[] bytes, Consumer<String> warnings) {
        requireSmall(source, bytes.length);
        OTHERS.forEach((magic, what) -> {
            if (startsWith(bytes, HexFormat.of().parseHex(magic))) {
                throw InputException.in(source, "this is " + what);
            }
        });
        String text = unicodeCharset(bytes)
                .map(charset -> decodeStrictly(bytes, charset)
                        .orElseThrow(() -> InputException.in(
                                source, "the file starts as " + charset + " text, but is cut short or damaged.")))
                .or(() -> decodeStrictly(bytes, UTF_8))
                .orElseGet(() -> decodeLegacy(source, bytes, warnings))
                // Files that were joined have marks in the middle.
                .replace(BYTE_ORDER_MARK, "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw InputException.at(source, lineOf(text, zero), "this is not text: it holds a zero byte.");
        }
        return text.endsWith(DOS_END_OF_FILE) ? text.substring(0, text.length() - 1) : text;
    }

    /** Refuses a mixture of encodings, in which one antenna would have two names and could be booked twice. */
    private static String decodeLegacy(String source, byte[] bytes, Consumer<String> warnings) {
        String asUtf8 = new String(bytes, UTF_8);
        String text = new String(bytes, WINDOWS_1252);
        if (SURELY_UTF_8.matcher(asUtf8).find() || text.indexOf(UNDECODED) >= 0) {
            throw InputException.at(
                    source,
                    lineOf(asUtf8, asUtf8.indexOf(UNDECODED)),
                    "this line is not UTF-8, and the file is not Windows-1252 either. Save it as UTF-8.");
        }
        warnings.accept(
                source + " is not UTF-8, so it is read as Windows-1252. If names come out wrong, save it as UTF-8.");
        return text;
    }

    private static long lineOf(String text, int index) {
        return text.substring(0, index + 1).lines().count();
    }

    private static void requireSmall(String source, long bytes) {
        if (bytes > MOST_BYTES) {
            throw InputException.in(source, "the file is larger than the limit of " + MOST_MEGABYTES + " MB.");
        }
    }

    private static Optional<Charset> unicodeCharset(byte[] bytes) {
        return MARKED.stream()
                .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
                .findFirst()
                .or(() -> unmarkedUtf16(bytes));
    }

    /** Digits and separators have a zero high byte in UTF-16, and the side it falls on gives the byte order. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }

    private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
