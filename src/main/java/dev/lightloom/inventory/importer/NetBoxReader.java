package dev.lightloom.inventory.importer;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.binding.Numerals.DecimalMark;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.importer.Topology.Device;
import dev.lightloom.inventory.importer.Topology.Edge;
import dev.lightloom.inventory.importer.Topology.Vertex;
import dev.lightloom.support.Keyword;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads NetBox's CSV exports of sites, devices and circuits, which it tells apart by their column titles. */
final class NetBoxReader {
    private static final String[] SIDE_A = {"side a", "termination a", "a side"};
    private static final String[] SIDE_Z = {"side z", "termination z", "z side"};
    private static final Pattern OUT_OF_SERVICE =
            Pattern.compile("decommission.*|deprovision.*|retired|offline|failed|inventory");
    private static final Pattern OPTICAL_ROLE = Pattern.compile("roadm|wdm|optical|oxc");
    private static final Pattern ROUTER_ROLE = Pattern.compile("router|^(core|backbone|p|pe|)$");

    private enum Kind {
        SITES,
        DEVICES,
        CIRCUITS
    }

    /** One row of an export, which remembers the columns that were looked at. */
    private record Entry(Kind kind, Row heading, Row row, Set<Integer> usedColumns) {
        Cell cell(String... titles) {
            int column = heading.column(titles);
            usedColumns.add(column);
            return row.cell(column);
        }

        /** NetBox shows an empty cell as a dash. */
        String text(String... titles) {
            String text = cell(titles).text();
            return text.equals("\u2014") ? "" : text;
        }

        Position at() {
            return row.cell(0).at();
        }
    }

    private final Notes notes;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Device> devices = new ArrayList<>();
    private final Map<String, String> siteByAlias = new HashMap<>();
    private final boolean sitesListed;

    private NetBoxReader(Notes notes, boolean sitesListed) {
        this.notes = notes;
        this.sitesListed = sitesListed;
    }

    static Topology read(List<Source> sources, Notes notes) {
        List<Entry> entries = sources.stream()
                .flatMap(source -> entries(source).stream())
                .sorted(Comparator.comparing(Entry::kind))
                .toList();
        if (entries.stream().noneMatch(entry -> entry.kind() == Kind.CIRCUITS)) {
            throw new BadInput(
                    Code.EMPTY,
                    sources.get(0).at(0),
                    "there are no circuits to make fibers of",
                    "import the exports of sites, devices and circuits together: name all three, or their folder");
        }
        NetBoxReader reader = new NetBoxReader(notes, entries.get(0).kind() == Kind.SITES);
        entries.forEach(reader::add);
        for (Entry entry : entries) {
            IntStream.range(0, entry.row().cells().size())
                    .filter(column -> !entry.usedColumns().contains(column)
                            && !entry.row().cell(column).text().isEmpty())
                    .forEach(column -> notes.leftOut(
                            "columns of the " + Keyword.of(entry.kind()),
                            entry.heading().cell(column).text()));
        }
        return new Topology("NetBox CSV", reader.vertices, reader.edges, false, Topology.Flows.NONE, reader.devices);
    }

    private static List<Entry> entries(Source source) {
        List<Row> rows = Sheet.of(source).rows();
        for (int i = 0; i < rows.size(); i++) {
            Row heading = rows.get(i);
            Optional<Kind> kind = kindOf(heading);
            if (kind.isPresent()) {
                Set<Integer> used = new HashSet<>();
                return rows.stream()
                        .skip(i + 1L)
                        .map(row -> new Entry(kind.get(), heading, fitting(row, heading), used))
                        .toList();
            }
        }
        throw new BadInput(
                Code.SYNTAX,
                source.at(0),
                "this is no NetBox export of sites, devices or circuits",
                "export with NetBox's own column titles: Name for sites; Name and Site for devices; Side A and Side Z for circuits");
    }

    private static Row fitting(Row row, Row heading) {
        if (row.cells().size() > heading.cells().size()) {
            throw new BadInput(
                    Code.SYNTAX,
                    row.cell(heading.cells().size()).at(),
                    "this row has more cells than there are columns",
                    "quote text that holds the separator");
        }
        return row;
    }

    private static Optional<Kind> kindOf(Row heading) {
        if (heading.column(SIDE_A) >= 0 && heading.column(SIDE_Z) >= 0) {
            return Optional.of(Kind.CIRCUITS);
        }
        return heading.column("name") < 0
                ? Optional.empty()
                : Optional.of(heading.column("site") >= 0 ? Kind.DEVICES : Kind.SITES);
    }

    private void add(Entry entry) {
        String name = entry.kind() == Kind.CIRCUITS ? entry.text("circuit id", "cid") : entry.text("name");
        String shown = name.isEmpty() ? "line " + entry.at().line() : name;
        if (OUT_OF_SERVICE.matcher(entry.cell("status").title()).matches()) {
            notes.leftOut(Keyword.of(entry.kind()) + " that are out of service", shown);
        } else if (entry.kind() == Kind.CIRCUITS) {
            addCircuit(entry, name, shown);
        } else if (name.isEmpty()) {
            notes.leftOut(Keyword.of(entry.kind()) + " without a name", shown);
        } else if (entry.kind() == Kind.DEVICES) {
            addDevice(entry, name);
        } else {
            boolean placed = !entry.text("latitude").isEmpty()
                    && !entry.text("longitude").isEmpty();
            addSite(
                    name,
                    placed ? new Coordinates(degrees(entry.cell("latitude")), degrees(entry.cell("longitude"))) : null,
                    entry.at());
            siteByAlias.putIfAbsent(alias(entry.text("slug")), name);
        }
    }

    private void addSite(String name, @Nullable Coordinates place, Position at) {
        vertices.add(new Vertex(name, name, place, false, at));
        siteByAlias.put(alias(name), name);
    }

    private static String alias(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** No angle has thousands, so a comma in one marks decimals. */
    private static double degrees(Cell cell) {
        return Values.number(cell.text().replace(',', '.'), Unit.DEGREES, DecimalMark.POINT, cell.at());
    }

    private void addDevice(Entry entry, String name) {
        String role = entry.cell("role", "device role").title();
        boolean optical = OPTICAL_ROLE.matcher(role).find();
        if (!optical && !ROUTER_ROLE.matcher(role).find()) {
            notes.leftOut(
                    "devices of the role " + quote(entry.text("role", "device role"))
                            + ", which names no router or ROADM",
                    name);
            return;
        }
        String make =
                entry.text("platform") + " " + entry.text("manufacturer") + " " + entry.text("type", "device type");
        site(entry.text("site"), entry.at())
                .ifPresentOrElse(
                        site -> devices.add(new Device(name, site, !optical, make)),
                        () -> notes.leftOut("devices at no imported site", name));
    }

    private void addCircuit(Entry entry, String name, String shown) {
        Optional<String> first = site(entry.text(SIDE_A), entry.at());
        Optional<String> second = site(entry.text(SIDE_Z), entry.at());
        if (first.isEmpty() || second.isEmpty()) {
            notes.leftOut("circuits that do not join two imported sites", shown);
            return;
        }
        notes.guessed("every circuit between two sites is a fiber pair");
        String distance = entry.text("distance", "length km", "length");
        String unit = entry.text("distance unit");
        if (distance.matches("[0-9.,]+") && unit.isEmpty()) {
            notes.guessed("distances without a unit are in km");
        }
        Double lengthKm = distance.isEmpty()
                ? null
                : Values.number(
                        distance + unit,
                        Unit.KM,
                        DecimalMark.UNKNOWN,
                        entry.cell("distance", "length km", "length").at());
        edges.add(new Edge(name, first.get(), second.get(), lengthKm, entry.at()));
    }

    /** Without an export of sites, every site that is mentioned exists. */
    private Optional<String> site(String text, Position at) {
        String alias = alias(text);
        if (!sitesListed && !text.isEmpty() && !siteByAlias.containsKey(alias)) {
            addSite(text, null, at);
        }
        return text.isEmpty() ? Optional.empty() : Optional.ofNullable(siteByAlias.get(alias));
    }
}
