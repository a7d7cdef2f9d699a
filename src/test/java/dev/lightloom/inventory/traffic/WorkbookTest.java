package dev.lightloom.inventory.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.read.Reading;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    @TempDir
    private Path folder;

    @Test
    void numbersAreExactWhateverTheTextBesideThem() throws IOException {
        write(book -> {
            Worksheet sheet = book.newWorksheet("Plan");
            row(sheet, 2, "Destination", "Source", "Traffic\n(Gb/s)");
            row(sheet, 3, "molde", "oslo", 1.234);
            row(sheet, 4, "oslo", "bergen", "2,5");
            row(sheet, 5, "oslo", "molde", 0.1 + 0.2);
            book.newWorksheet("Empty");
            Worksheet hidden = book.newWorksheet("Old");
            row(hidden, 0, "oslo", "bergen", 9);
            hidden.setVisibilityState(VisibilityState.HIDDEN);
        });
        Reading reading = read("t.xlsx");
        assertThat(reading.orThrow().demands())
                .containsExactly(
                        new Demand("bergen-r1", "oslo-r1", 2.5),
                        new Demand("molde-r1", "oslo-r1", 0.3),
                        new Demand("oslo-r1", "molde-r1", 1.234));
        assertThat(reading.tables().get(0).text())
                .contains("t.xlsx#Plan: a list of 3 rows", "unread sheets: Empty, Old");
    }

    @Test
    void oneOfSeveralSheetsMustBeNamed() throws IOException {
        write(book -> {
            row(book.newWorksheet("2029"), 0, "oslo", "molde", 1);
            row(book.newWorksheet("Year 2030"), 0, "oslo", "molde", 2);
        });
        assertThat(read("t.xlsx").diagnostics().text()).contains("several sheets: 2029, Year 2030", "'t.xlsx#2029'");
        assertThat(read("t.xlsx#2031").diagnostics().text()).contains("the workbook has no sheet '2031'");
        assertThat(read("t.xlsx#year 2030").orThrow().demands()).containsExactly(new Demand("oslo-r1", "molde-r1", 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"#,##0.00|250", "0.0E+00|250", "0 \"Mb/s\"|0.25", "0\\ \\M\\b\\p\\s|0.25", "[Red]0;\"loss\"|250"})
    void aFormatMayStateTheUnit(String format, double gbps) throws IOException {
        writeFormatted(format);
        assertThat(read("t.xlsx").orThrow().demands()).containsExactly(new Demand("oslo-r1", "molde-r1", gbps));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"d-mmm|the date or time 250", "0%|25000%", "0 \"km\"|250 km", "0.0, \"Gbps\"|250 in the format"})
    void aNumberThatIsShownAsSomethingElseIsRefusedAtItsRow(String format, String shown) throws IOException {
        writeFormatted(format);
        assertThat(read("t.xlsx").diagnostics().text()).contains("t.xlsx#S:5:16: error: traffic: '" + shown);
    }

    @Test
    void aFormulaWithoutAValueIsNoEmptyCell() throws IOException {
        write(book -> {
            Worksheet sheet = book.newWorksheet("S");
            row(sheet, 0, "", "oslo", "molde");
            row(sheet, 1, "molde", 4);
            sheet.value(2, 0, "oslo");
            sheet.formula(2, 2, "B2*2");
        });
        assertThat(read("t.xlsx").diagnostics().text()).contains("traffic: '=B2*2' is not a number");
    }

    @Test
    void whatIsNoWorkbookIsNamed() throws IOException {
        Path file = folder.resolve("t.xlsx");
        writeFormatted("0");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
        assertThat(read("t.xlsx").diagnostics().text()).contains("the workbook cannot be read");
        Files.write(file, HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
        assertThat(read("t.xlsx").diagnostics().text()).contains("an .xls workbook, or one with a password");
        Files.writeString(file, "oslo,molde,1");
        assertThat(read("t.xlsx").diagnostics().text()).contains("the file is no .xlsx workbook");
    }

    @Test
    void aSmallFileThatUnpacksToALargeOneIsPastTheLimit() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("t.xlsx")))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte < 65; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThat(read("t.xlsx").diagnostics().text()).contains("unpacks to more than 64 MB [limit]");
    }

    private void writeFormatted(String format) throws IOException {
        write(book -> {
            Worksheet sheet = book.newWorksheet("S");
            row(sheet, 4, "oslo", "molde", 250);
            sheet.style(4, 2).format(format).set();
        });
    }

    private void write(Consumer<Workbook> content) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("t.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            content.accept(book);
        }
    }

    private static void row(Worksheet sheet, int row, Object... values) {
        for (int column = 0; column < values.length; column++) {
            if (values[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else {
                sheet.value(row, column, values[column].toString());
            }
        }
    }

    private Reading read(String name) {
        return TablesTest.read(folder, TablesTest.NETWORK + "traffic: {csv: '" + name + "'}");
    }
}
