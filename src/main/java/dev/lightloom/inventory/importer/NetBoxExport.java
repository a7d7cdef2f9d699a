package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.csv.Csv;
import dev.lightloom.inventory.csv.HeadedRows;
import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.support.Keyword;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** One of NetBox's CSV files, told by its column titles. It remembers which columns were looked at. */
final class NetBoxExport {
    static final String[] SIDE_A = {"side a", "termination a", "a side"};
    static final String[] SIDE_Z = {"side z", "termination z", "z side"};

    private static final int MAX_TITLES = 100;

    /** Racks, locations and others have a Name and a Site too. NetBox names each file after what it lists. */
    private static final Pattern OTHER_FILE = Pattern.compile("(?i)(.*[/\\\\])?netbox_(racks|locations|regions|tenants"
            + "|providers|platforms|manufacturers|interfaces|clusters|vlans|contacts"
            + "|\\w+[ _](groups|roles|types|accounts|panels|machines))\\b[^/\\\\]*");

    private static final String[] OTHER_COLUMNS = {"vid", "vcpus", "space", "account count", "device"};

    /** In the order in which they are read. */
    enum Kind {
        SITES,
        PROVIDER_NETWORKS,
        DEVICES,
        CIRCUITS,
        OTHER
    }

    private final Kind kind;
    private final Row heading;
    private final HeadedRows table;
    private final Map<List<String>, Integer> columns = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();

    private NetBoxExport(Kind kind, Sheet sheet, int start) {
        this.kind = kind;
        heading = sheet.rows().get(start);
        int width = heading.cells().size();
        // A circuit's ID may begin with #.
        table = new HeadedRows(
                sheet,
                start,
                heading,
                width,
                row -> Optional.of(HeadedRows.Reason.COMMENT)
                        .filter(unused -> width > 1 && row.cells().size() == 1 && HeadedRows.isComment(row)),
                problem -> {
                    throw problem;
                });
    }

    static NetBoxExport of(Source source) {
        Sheet sheet = Csv.parse(source);
        List<Row> rows = sheet.rows();
        for (int i = 0; i < Math.min(rows.size(), MAX_TITLES); i++) {
            Optional<Kind> kind = kindOf(rows.get(i), source);
            if (kind.isPresent()) {
                return new NetBoxExport(kind.get(), sheet, i);
            }
        }
        throw new BadInput(
                Code.SYNTAX,
                source.at(0),
                "this is no NetBox export of sites, devices or circuits",
                "export with NetBox's English column titles: Name for sites; Name and Site for devices; Side A and Side Z for circuits."
                        + " A table of demands belongs under 'traffic.csv'");
    }

    private static Optional<Kind> kindOf(Row row, Source source) {
        if (row.column(SIDE_A) >= 0 && row.column(SIDE_Z) >= 0) {
            return Optional.of(Kind.CIRCUITS);
        }
        if (row.column("name") < 0) {
            return Optional.empty();
        }
        if (OTHER_FILE.matcher(source.name()).matches() || row.column(OTHER_COLUMNS) >= 0) {
            return Optional.of(Kind.OTHER);
        }
        if (row.column("site") >= 0) {
            return Optional.of(Kind.DEVICES);
        }
        if (row.column("manufacturer", "platform", "device type", "device role") >= 0) {
            throw new BadInput(
                    Code.MISSING_KEY,
                    row.at(),
                    "this export of devices has no column 'Site'",
                    "add that column in NetBox, or export all data");
        }
        boolean networks = row.column("provider") >= 0 && row.column("status", "slug", "latitude") < 0;
        return Optional.of(networks ? Kind.PROVIDER_NETWORKS : Kind.SITES);
    }

    Kind kind() {
        return kind;
    }

    /** What it lists, in the plural. */
    String things() {
        return Keyword.of(kind).replace('-', ' ');
    }

    Row heading() {
        return heading;
    }

    HeadedRows table() {
        return table;
    }

    Cell cell(Row row, String... titles) {
        return cell(row, columns.computeIfAbsent(List.of(titles), unused -> heading.column(titles)));
    }

    /** NetBox shows an empty cell as a dash. */
    Cell cell(Row row, int column) {
        used.add(column);
        Cell cell = row.cell(column);
        return cell.text().equals("\u2014") ? new Cell("", false, cell.source(), cell.offset()) : cell;
    }

    String text(Row row, String... titles) {
        return cell(row, titles).text();
    }

    void noteUnused(Notes notes) {
        table.skipped().forEach(rows -> notes.leftOut("rows of the " + things(), rows.text()));
        table.filledColumns()
                .filter(column -> !used.contains(column))
                .forEach(column -> notes.leftOut("columns of the " + things(), table.nameOf(column)));
    }
}
