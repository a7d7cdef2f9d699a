package dev.lightloom.inventory.csv;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.BoundedReader;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.InputFile;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.diagnostic.SourceFiles;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV with any of the usual separators. */
public final class Csv {
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("\"?sep=([,;|\t])\"?\n");
    private static final int SAMPLED_LINES = 40;
    private static final int SAMPLED_CHARACTERS = 4 * BoundedReader.MAX_RUN;

    private Csv() {}

    /** The sheet, or empty once the file has been reported as not text. Throws as {@link #parse} does. */
    public static Optional<Sheet> read(InputFile file, Diagnostics diagnostics) {
        if (file.size() > Sheet.MAX_CELLS && file.binaryFormat().isEmpty()) {
            // The file may be too large to load, so its separator is taken from its first lines.
            char separator = separatorOf(file.beginning(SAMPLED_CHARACTERS));
            if (file.count(c -> c == separator || c == '\n') > Sheet.MAX_CELLS) {
                throw Sheet.tooManyCells(file.start());
            }
        }
        return SourceFiles.read(file, diagnostics).map(Csv::parse);
    }

    /** Throws {@link BadInput} if the quotes do not match, or the text is past a limit. */
    public static Sheet parse(Source source) {
        String text = source.text();
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        int start = declared.lookingAt() ? declared.end() : 0;
        char separator = separatorOf(text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS)));
        if (text.chars().filter(c -> c == separator || c == '\n').count() > Sheet.MAX_CELLS) {
            throw Sheet.tooManyCells(source.at(0));
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setIgnoreEmptyLines(false)
                .get();
        Sheet.Builder cells = new Sheet.Builder();
        BoundedReader reader = new BoundedReader(new StringReader(text), "a row", false, source::at);
        int next = 0;
        try (CSVParser parser = format.parse(reader)) {
            for (CSVRecord record : parser) {
                reader.progress();
                next = record.getCharacterPosition() < start ? start : add(record, text, separator, cells);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    Code.SYNTAX,
                    source.at(text.indexOf('"', next)),
                    "a quoted cell is not closed where it should be",
                    "close the quote, and double any quote inside a cell");
        }
        return cells.build(source, separator, List.of());
    }

    /** A comma may be a decimal mark, so any other separator that most lines have comes first. */
    private static char separatorOf(String text) {
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(SAMPLED_LINES)
                .map(line -> line.replaceAll("\"[^\"]*+\"", ""))
                .toList();
        return Stream.of(';', '\t', '|')
                .filter(mark -> 2
                                * lines.stream()
                                        .filter(line -> line.indexOf(mark) >= 0)
                                        .count()
                        > lines.size())
                .findFirst()
                .orElse(',');
    }

    /** Adds the record as a row, and gives the offset at which it ends. */
    private static int add(CSVRecord record, String text, char separator, Sheet.Builder cells) {
        int offset = (int) record.getCharacterPosition();
        for (String value : record) {
            cells.add(value, false, offset);
            offset += value.length() + (text.startsWith("\"", offset) ? 2 : 0);
            while (offset < text.length() && text.charAt(offset) != separator && text.charAt(offset) != '\n') {
                offset++;
            }
            offset++;
        }
        cells.endRow();
        return offset;
    }
}
