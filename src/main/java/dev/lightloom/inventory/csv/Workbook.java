package dev.lightloom.inventory.csv;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.BinaryFormat;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.InputFile;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.diagnostic.Wording;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * Reads one sheet of an .xlsx workbook. Its source is the sheet written out with a line for each row, so that messages
 * give the row's own number. No other class names the library, so it is loaded only for a workbook.
 */
public final class Workbook {
    private static final int MAX_UNPACKED_MEGABYTES = 64;
    private static final int MAX_CHARACTERS = 32_000_000;
    private static final int MAX_ROW = 1 << 20;
    private static final String BETWEEN_CELLS = " | ";

    private final InputFile file;
    private final Sheet.Builder cells = new Sheet.Builder();
    private final StringBuilder text = new StringBuilder();
    private int line = 1;
    private int count;
    private boolean calculated;

    private Workbook(InputFile file) {
        this.file = file;
    }

    /** The sheet of that name, or else the only visible one with content. Throws {@link BadInput} if there is none. */
    public static Sheet read(InputFile file, @Nullable String name) {
        BinaryFormat format = file.binaryFormat()
                .orElseThrow(() -> new BadInput(
                        Code.SYNTAX,
                        file.start(),
                        "the file is no .xlsx workbook",
                        "if it is text, give it a name that ends in .csv"));
        if (format != BinaryFormat.ZIP) {
            throw format.problem(file, "save it as .xlsx without a password, or as CSV");
        }
        try {
            return new Workbook(file).sheet(name);
        } catch (BadInput problem) {
            throw problem;
        } catch (IOException | RuntimeException e) {
            // The library has no one exception for a damaged file.
            throw new BadInput(
                    Code.SYNTAX,
                    file.start(),
                    "the workbook cannot be read: " + Objects.requireNonNullElse(e.getMessage(), "it is damaged"),
                    "open it in a spreadsheet, and save it again as .xlsx or CSV");
        }
    }

    private Sheet sheet(@Nullable String name) throws IOException {
        File path = file.path().toFile();
        boolean styled;
        try (ZipFile zip = new ZipFile(path)) {
            checkUnpackedSize(zip);
            styled = zip.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
        }
        try (ReadableWorkbook workbook = new ReadableWorkbook(path, new ReadingOptions(styled, true))) {
            List<String> names =
                    workbook.getSheets().map(each -> each.getName()).toList();
            String chosen = name == null ? onlySheet(workbook) : named(name, names);
            var sheet = workbook.findSheet(chosen).orElseThrow();
            try (Stream<Row> rows = sheet.openStream()) {
                calculated = rows.flatMap(Row::stream)
                        .anyMatch(cell -> cell != null && cell.getFormula() != null && cell.getValue() != null);
            }
            try (Stream<Row> rows = sheet.openStream()) {
                rows.forEach(this::add);
            }
            return cells.build(
                    new Source(file.path() + "#" + chosen, text.toString()),
                    '\t',
                    names.stream().filter(other -> !other.equals(chosen)).toList());
        }
    }

    /** The sizes that an archive declares may be false, so the bytes are counted. */
    private void checkUnpackedSize(ZipFile zip) throws IOException {
        long left = MAX_UNPACKED_MEGABYTES << 20;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                left -= in.skip(left + 1);
            }
            if (left < 0) {
                throw tooLarge("the workbook unpacks to more than " + MAX_UNPACKED_MEGABYTES + " MB");
            }
        }
    }

    private BadInput tooLarge(String message) {
        return new BadInput(Code.LIMIT, file.start(), message, "save the sheet as CSV");
    }

    private String named(String name, List<String> names) {
        return names.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        Code.UNKNOWN_REFERENCE,
                        "csv: the workbook has no sheet " + quote(name),
                        Wording.choices(name, names)));
    }

    private String onlySheet(ReadableWorkbook workbook) throws IOException {
        List<String> filled = new ArrayList<>();
        for (var sheet : workbook.getSheets().toList()) {
            try (Stream<Row> rows = sheet.openStream()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && rows.flatMap(Row::stream)
                                .anyMatch(cell -> !written(cell).isBlank())) {
                    filled.add(sheet.getName());
                }
            }
        }
        if (filled.size() > 1) {
            throw new BadInput(
                    Code.BAD_VALUE,
                    "csv: the workbook has several sheets: " + Wording.list(filled),
                    "name each that holds demands, as in " + quote(file.path().getFileName() + "#" + filled.get(0)));
        }
        return filled.isEmpty() ? workbook.getFirstSheet().getName() : filled.get(0);
    }

    private void add(Row row) {
        for (; line < Math.min(row.getRowNum(), MAX_ROW); line++) {
            text.append('\n');
        }
        count += row.getCellCount();
        if (count > Sheet.MAX_CELLS) {
            throw Sheet.tooManyCells(file.start());
        }
        for (int column = 0; column < row.getCellCount(); column++) {
            Cell cell = row.getCell(column);
            String value = written(cell);
            text.append(column == 0 ? "" : BETWEEN_CELLS);
            cells.add(value, cell != null && cell.getValue() instanceof BigDecimal, text.length());
            if (text.append(value).length() > MAX_CHARACTERS) {
                throw tooLarge("the sheet has more than " + MAX_CHARACTERS + " characters");
            }
        }
        cells.endRow();
        text.append('\n');
        line++;
    }

    private String written(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return NumberFormats.write(number, Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        }
        // A formula that was never calculated looks just like one that gave "", and must not pass for it.
        if (cell.getValue() == null
                && cell.getFormula() != null
                && !(calculated && cell.getFormula().contains("\"\""))) {
            return "=" + oneLine(cell.getFormula());
        }
        return oneLine(Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
    }

    private static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ').replace("\uFEFF", "");
    }
}
