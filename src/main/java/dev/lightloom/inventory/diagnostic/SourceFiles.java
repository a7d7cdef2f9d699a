package dev.lightloom.inventory.diagnostic;

import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns files into text, whichever encoding an editor or a spreadsheet saved them in. */
public final class SourceFiles {
    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");
    private static final int CHUNK = 8192;

    private SourceFiles() {}

    /**
     * The file's text, or empty once it has been reported as not text.
     *
     * @throws UsageException if the file cannot be read
     */
    public static Optional<Source> read(InputFile file, Diagnostics diagnostics) {
        Optional<BinaryFormat> binary = file.binaryFormat();
        if (binary.isPresent()) {
            binary.get()
                    .problem(file, "save a sheet of demands as .xlsx or CSV, and name it under 'traffic.csv'")
                    .report(diagnostics, file.start(), "");
            return Optional.empty();
        }
        try {
            try {
                return text(
                        file, new InputStreamReader(file.bytes(), file.charset().newDecoder()), diagnostics);
            } catch (CharacterCodingException e) {
                return readDamaged(file, diagnostics);
            }
        } catch (IOException e) {
            throw unreadable(file.path(), e);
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
        return read(InputFile.of(file, bytes), diagnostics);
    }

    /** Reads a file whose bytes do not fit the encoding that it begins in. */
    private static Optional<Source> readDamaged(InputFile file, Diagnostics diagnostics) throws IOException {
        if (!file.charset().equals(StandardCharsets.UTF_8) || file.count(c -> c > 127 && c != 0xFFFD) > 0) {
            text(file, file.characters(), diagnostics)
                    .ifPresent(source -> diagnostics.report(
                            Code.ENCODING,
                            source.at(source.text().indexOf('\uFFFD')),
                            "the file is " + file.charset() + ", but the bytes here are not",
                            "retype this character, and save the file as UTF-8"));
            return Optional.empty();
        }
        Matcher declared = XML_ENCODING.matcher(file.head());
        if (declared.lookingAt()
                && Charset.isSupported(declared.group(1))
                && declared.group(1).matches("(?i)(iso|windows|latin|cp).*")) {
            return text(file, new InputStreamReader(file.bytes(), declared.group(1)), diagnostics);
        }
        Optional<Source> legacy = text(file, new InputStreamReader(file.bytes(), "windows-1252"), diagnostics);
        legacy.ifPresent(source -> diagnostics.report(
                Code.GUESSED_ENCODING,
                source.at(IntStream.range(0, source.text().length())
                        .filter(i -> source.text().charAt(i) > 127)
                        .findFirst()
                        .orElse(0)),
                "the file is not UTF-8, so it was read as Windows-1252",
                "check this line's letters, and save the file as UTF-8"));
        return legacy;
    }

    /** Tidies the text piece by piece and joins it once, so that it is never in memory more than twice. */
    private static Optional<Source> text(InputFile file, Reader reader, Diagnostics diagnostics) throws IOException {
        List<String> chunks = new ArrayList<>();
        char[] buffer = new char[CHUNK];
        boolean afterReturn = false;
        try (reader) {
            for (int length = reader.read(buffer); length > 0; length = reader.read(buffer)) {
                int start = afterReturn && buffer[0] == '\n' ? 1 : 0;
                afterReturn = buffer[length - 1] == '\r';
                chunks.add(Source.tidy(new String(buffer, start, length - start)));
            }
        }
        if (!chunks.isEmpty()) {
            // DOS tools end a file with Ctrl-Z.
            chunks.add(chunks.remove(chunks.size() - 1).replaceFirst("\u001A\\z", ""));
        }
        Path path = file.path();
        Source source = new Source(
                path.toString(), String.join("", chunks), Objects.requireNonNullElse(path.getParent(), Path.of("")));
        return isText(source, diagnostics) ? Optional.of(source) : Optional.empty();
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
                        "remove it, and save the file as plain UTF-8 text");
                return false;
            }
        }
        return true;
    }
}
