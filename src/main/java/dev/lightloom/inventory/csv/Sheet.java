package dev.lightloom.inventory.csv;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a CSV file that hold anything, without empty columns at the left. */
public record Sheet(char separator, List<Row> rows) {
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("\"?sep=([,;|\t])\"?\n");
    private static final int MAX_CELLS = 10_000_000;
    private static final int SAMPLED_LINES = 40;

    /** A cell's text, without the spaces around it. */
    public record Cell(String text, Source source, int offset) {
        public Position at() {
            return source.at(offset);
        }

        /** The text as a column title is compared: "Side A" and "side_a" are the same. */
        public String title() {
            return text.toLowerCase(Locale.ROOT).replaceAll("[\\h\\s_-]+", " ");
        }
    }

    /** The cells up to the last that is not empty. */
    public record Row(List<Cell> cells) {
        /** The cell in that column, which is empty if the row is shorter or the column is -1. */
        public Cell cell(int column) {
            Cell last = cells.get(cells.size() - 1);
            return column >= 0 && column < cells.size()
                    ? cells.get(column)
                    : new Cell("", last.source(), last.offset() + last.text().length());
        }

        /** The column of the first of these titles that the row has, or -1. */
        public int column(String... titles) {
            List<String> own = cells.stream().map(Cell::title).toList();
            return Stream.of(titles)
                    .mapToInt(own::indexOf)
                    .filter(column -> column >= 0)
                    .findFirst()
                    .orElse(-1);
        }
    }

    /** Throws {@link BadInput} if the quotes do not match, or there are too many cells. */
    public static Sheet of(Source source) {
        Matcher declared = DECLARED_SEPARATOR.matcher(source.text());
        int start = declared.lookingAt() ? declared.end() : 0;
        char separator = start > 0 ? declared.group(1).charAt(0) : separatorOf(source.text());
        if (source.text().chars().filter(c -> c == separator || c == '\n').count() > MAX_CELLS) {
            throw new BadInput(
                    Code.LIMIT,
                    source.at(0),
                    "the file has more than " + MAX_CELLS + " cells",
                    "remove unused columns, or write demands as a matrix");
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        List<Row> rows = new ArrayList<>();
        int next = start;
        try (CSVParser parser = format.parse(new StringReader(source.text().substring(start)))) {
            for (CSVRecord record : parser) {
                List<Cell> cells = cells(record, source, start + (int) record.getCharacterPosition(), separator);
                if (!cells.isEmpty()) {
                    rows.add(new Row(cells));
                    next = cells.get(cells.size() - 1).offset();
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(
                    Code.SYNTAX,
                    source.at(source.text()
                            .indexOf('"', rows.isEmpty() ? start : source.text().indexOf('\n', next))),
                    "a quoted cell is not closed where it should be",
                    "close the quote, and double any quote inside a cell");
        }
        int margin = rows.stream()
                .mapToInt(row -> (int) row.cells().stream()
                        .takeWhile(cell -> cell.text().isEmpty())
                        .count())
                .min()
                .orElse(0);
        return new Sheet(
                separator,
                margin == 0
                        ? rows
                        : rows.stream()
                                .map(row -> new Row(
                                        row.cells().subList(margin, row.cells().size())))
                                .toList());
    }

    /** A comma may be a decimal mark, so any other separator that most lines have comes first. */
    private static char separatorOf(String text) {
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

    private static List<Cell> cells(CSVRecord record, Source source, int recordStart, char separator) {
        String text = source.text();
        int offset = recordStart;
        while (text.startsWith("\n", offset)) {
            offset++;
        }
        List<Cell> cells = new ArrayList<>();
        int filled = 0;
        for (String value : record) {
            cells.add(new Cell(value.replace('\u00A0', ' ').strip(), source, offset));
            filled = cells.get(cells.size() - 1).text().isEmpty() ? filled : cells.size();
            offset += value.length() + (text.startsWith("\"", offset) ? 2 : 0);
            while (offset < text.length() && text.charAt(offset) != separator && text.charAt(offset) != '\n') {
                offset++;
            }
            offset++;
        }
        return List.copyOf(cells.subList(0, filled));
    }
}
