package dev.lightloom.inventory.diagnostic;

import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns files into text, whichever encoding an editor or a spreadsheet saved them in. */
public final class SourceFiles {
    public static final int MAX_MEGABYTES = 256;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private SourceFiles() {}

    /**
     * The file's text, or empty once it has been reported as too large or not text.
     *
     * @throws UsageException if the file cannot be read
     */
    public static Optional<Source> read(Path file, Diagnostics diagnostics) {
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the bytes are counted too.
            byte[] bytes = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
            if (bytes == null || bytes.length > MAX_BYTES) {
                diagnostics.report(
                        Code.LIMIT,
                        new Source(file.toString(), "").at(0),
                        "the file is larger than " + MAX_MEGABYTES + " MB",
                        "check that this is the right file; large demand matrices are smaller as CSV");
                return Optional.empty();
            }
            return decode(file, bytes, diagnostics);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static UsageException unreadable(Path file, IOException cause) {
        return new UsageException("cannot read " + file + ": " + reason(cause), cause);
    }

    public static String reason(IOException cause) {
        return cause instanceof NoSuchFileException
                ? "no such file or folder"
                : cause instanceof AccessDeniedException ? "permission denied" : String.valueOf(cause.getMessage());
    }

    /** The text of these bytes, or empty once they have been reported as not text. */
    public static Optional<Source> decode(Path file, byte[] bytes, Diagnostics diagnostics) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        boolean damaged = text.indexOf('\uFFFD') >= 0 && !decodesCleanly(bytes, charset);
        boolean legacy = damaged
                && charset.equals(StandardCharsets.UTF_8)
                && text.chars().allMatch(c -> c < 128 || c == 0xFFFD);
        if (legacy) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        // DOS tools end a file with Ctrl-Z.
        text = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
        Source source = new Source(file.toString(), text, Objects.requireNonNullElse(file.getParent(), Path.of("")));
        if (!isText(source, diagnostics)) {
            return Optional.empty();
        }
        if (legacy) {
            int first = IntStream.range(0, source.text().length())
                    .filter(i -> source.text().charAt(i) > 127)
                    .findFirst()
                    .orElse(0);
            diagnostics.report(
                    Code.GUESSED_ENCODING,
                    source.at(first),
                    "the file is not UTF-8, so it was read as Windows-1252",
                    "check this line's letters, and save the file as UTF-8");
        } else if (damaged) {
            diagnostics.report(
                    Code.ENCODING,
                    source.at(source.text().indexOf('\uFFFD')),
                    "the file is " + charset + ", but the bytes here are not",
                    "retype this character, and save the file as UTF-8");
            return Optional.empty();
        }
        return Optional.of(source);
    }

    private static boolean isText(Source source, Diagnostics diagnostics) {
        String text = source.text();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((Character.isISOControl(c) && c != '\n' && c != '\t') || c >= 0xFFFE) {
                diagnostics.report(
                        Code.ENCODING,
                        source.at(i),
                        String.format(Locale.ROOT, "the file holds the control character U+%04X", (int) c),
                        text.startsWith("PK")
                                ? "this looks like a workbook or an archive; save the sheet as CSV"
                                : "remove it, and save the file as plain UTF-8 text");
                return false;
            }
        }
        return true;
    }

    /** Follows section 5.2 of YAML 1.2: a byte-order mark, or else the zero bytes of a first ASCII character. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (mark == 0xFFFE || bytes[1] == 0) {
            return bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0
                    ? Charset.forName("UTF-32LE")
                    : StandardCharsets.UTF_16LE;
        }
        return mark == 0xFEFF || bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static boolean decodesCleanly(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        return !decoder.decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                .isError();
    }
}
