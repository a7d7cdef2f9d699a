package dev.lightloom.inventory.importer;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.binding.Numerals.DecimalMark;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.csv.Notation;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.importer.NetBoxExport.Kind;
import dev.lightloom.inventory.importer.Topology.Device;
import dev.lightloom.inventory.importer.Topology.Edge;
import dev.lightloom.inventory.importer.Topology.Vertex;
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

/** Makes a topology of NetBox's exports of sites, devices and circuits. */
final class NetBoxReader {
    private static final Pattern OUT_OF_SERVICE =
            Pattern.compile("decommission.*|deprovision.*|retired|offline|failed|inventory");

    /** The column of a circuit's length, or -1, with the unit in its title. */
    private record Distances(int column, String unit, Notation notation) {}

    private final Notes notes;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Device> devices = new ArrayList<>();
    private final Map<String, String> siteByAlias = new HashMap<>();
    private final Set<String> providerNetworks = new HashSet<>();
    private final Map<String, Optional<DeviceRole>> roles = new HashMap<>();
    private final boolean sitesListed;

    private NetBoxReader(Notes notes, boolean sitesListed) {
        this.notes = notes;
        this.sitesListed = sitesListed;
    }

    static Topology read(List<Source> sources, Notes notes) {
        List<NetBoxExport> exports = new ArrayList<>();
        long rows = 0;
        for (Source source : sources) {
            NetBoxExport export = NetBoxExport.of(source);
            rows += export.table().sheet().rows().size();
            ImportLimits.checkCount(rows, ImportLimits.MAX_ROWS, "rows", source.at(0));
            exports.add(export);
        }
        exports.sort(Comparator.comparing(NetBoxExport::kind));
        if (!lists(exports, Kind.CIRCUITS)) {
            throw new BadInput(
                    Code.EMPTY,
                    sources.get(0).at(0),
                    "there are no circuits to make fibers of",
                    "import the exports of sites, devices and circuits together: name all three, or their folder");
        }
        NetBoxReader reader = new NetBoxReader(notes, lists(exports, Kind.SITES));
        if (!reader.sitesListed && !lists(exports, Kind.PROVIDER_NETWORKS)) {
            notes.guessed("each end of a circuit is a site, because a provider's network cannot be told from one"
                    + " without the export of sites");
        }
        exports.forEach(reader::add);
        exports.stream().filter(export -> export.kind() != Kind.OTHER).forEach(export -> export.noteUnused(notes));
        return new Topology("NetBox CSV", reader.vertices, reader.edges, Topology.Flows.NONE, reader.devices);
    }

    private static boolean lists(List<NetBoxExport> exports, Kind kind) {
        return exports.stream()
                .anyMatch(export -> export.kind() == kind && export.table().rowCount() > 0);
    }

    private void add(NetBoxExport export) {
        if (export.kind() == Kind.OTHER) {
            notes.leftOut(
                    "files that list no sites, devices or circuits",
                    export.table().sheet().source().name());
            return;
        }
        Distances distances = distancesOf(export);
        export.table().rows().forEach(row -> add(export, row, distances));
    }

    private void add(NetBoxExport export, Row row, Distances distances) {
        String name = export.kind() == Kind.CIRCUITS ? export.text(row, "circuit id", "cid") : export.text(row, "name");
        ImportLimits.checkName(name, row.at());
        String shown = name.isEmpty() ? "line " + row.at().line() : name;
        Cell status = export.cell(row, "status");
        if (OUT_OF_SERVICE.matcher(status.title()).matches()) {
            notes.leftOut(export.things() + " that are out of service", shown);
        } else if (export.kind() == Kind.CIRCUITS) {
            addCircuit(export, row, name, shown, distances);
        } else if (name.isEmpty()) {
            notes.leftOut(export.things() + " without a name", shown);
        } else if (export.kind() == Kind.DEVICES) {
            addDevice(export, row, name);
        } else if (export.kind() == Kind.PROVIDER_NETWORKS) {
            providerNetworks.add(alias(name));
        } else {
            addSite(name, place(export, row, name), row.at());
            siteByAlias.putIfAbsent(alias(export.text(row, "slug")), name);
            noteStatus(export, row, name);
        }
    }

    private static boolean isActive(NetBoxExport export, Row row) {
        return export.text(row, "status").matches("(?i)(active)?");
    }

    private void noteStatus(NetBoxExport export, Row row, String shown) {
        if (!isActive(export, row)) {
            notes.guessed(export.things() + " that are " + quote(export.text(row, "status")) + " can be used", shown);
        }
    }

    private @Nullable Coordinates place(NetBoxExport export, Row row, String name) {
        Cell latitude = export.cell(row, "latitude", "lat");
        Cell longitude = export.cell(row, "longitude", "lon", "lng", "long");
        if (latitude.isEmpty() != longitude.isEmpty()) {
            notes.leftOut("a latitude or longitude without the other", name);
        }
        return latitude.isEmpty() || longitude.isEmpty()
                ? null
                : new Coordinates(degrees(latitude), degrees(longitude));
    }

    private void addSite(String name, @Nullable Coordinates place, Position at) {
        vertices.add(new Vertex(name, name, place, false, at));
        ImportLimits.checkCount(vertices.size(), ImportLimits.MAX_ELEMENTS, "sites", at);
        siteByAlias.put(alias(name), name);
    }

    private static String alias(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** No angle has thousands, so a comma in one marks decimals. */
    private static double degrees(Cell cell) {
        return NodeValues.number(cell.text().replace(',', '.'), Unit.DEGREES, DecimalMark.POINT, cell.at());
    }

    private void addDevice(NetBoxExport export, Row row, String name) {
        Cell stated = export.cell(row, "role", "device role");
        ImportLimits.checkName(stated.text(), stated.at());
        Optional<DeviceRole> role = roles.computeIfAbsent(stated.title(), DeviceRole::of);
        if (role.isEmpty()) {
            notes.leftOut(
                    "devices of the role " + quote(stated.text()) + ", which is no backbone router or ROADM", name);
            return;
        }
        String make = export.text(row, "platform") + " " + export.text(row, "manufacturer") + " "
                + export.text(row, "type", "device type");
        Optional<String> site = site(export.text(row, "site"), row.at());
        if (site.isEmpty()) {
            notes.leftOut("devices at no imported site", name);
            return;
        }
        noteStatus(export, row, name);
        devices.add(new Device(name, site.get(), role.get(), isActive(export, row), make));
        ImportLimits.checkCount(devices.size(), ImportLimits.MAX_ELEMENTS, "routers and ROADMs", row.at());
    }

    private void addCircuit(NetBoxExport export, Row row, String name, String shown, Distances distances) {
        Optional<String> first = site(export.text(row, NetBoxExport.SIDE_A), row.at());
        Optional<String> second = site(export.text(row, NetBoxExport.SIDE_Z), row.at());
        if (first.isEmpty() || second.isEmpty()) {
            notes.leftOut("circuits that do not join two imported sites", shown);
            return;
        }
        noteStatus(export, row, shown);
        String type = export.text(row, "type");
        if (type.isEmpty()) {
            notes.guessed("every circuit between two sites is a fiber pair");
        } else {
            notes.guessed("every circuit between two sites is a fiber pair, whatever its type", quote(type));
        }
        edges.add(new Edge(name, first.get(), second.get(), lengthKm(export, row, distances), false, row.at()));
        ImportLimits.checkCount(edges.size(), ImportLimits.MAX_ELEMENTS, "circuits between sites", row.at());
    }

    private static Distances distancesOf(NetBoxExport export) {
        Row heading = export.heading();
        int column = IntStream.range(0, heading.cells().size())
                .filter(i -> LengthTitle.of(heading.cell(i).text()).isPresent())
                .boxed()
                .min(Comparator.comparing(
                                (Integer i) -> !heading.cell(i).title().equals("distance"))
                        .thenComparing(i -> LengthTitle.of(heading.cell(i).text())
                                .orElseThrow()
                                .rank()))
                .orElse(-1);
        return new Distances(
                column,
                LengthTitle.of(heading.cell(column).text())
                        .map(LengthTitle::unit)
                        .orElse(""),
                new Notation(export.table().sheet(), export.table().rows().map(row -> row.cell(column))));
    }

    private @Nullable Double lengthKm(NetBoxExport export, Row row, Distances distances) {
        Cell distance = export.cell(row, distances.column());
        Cell ownUnit = export.cell(row, "distance unit", "length unit", "unit");
        if (distance.isEmpty()) {
            return null;
        }
        String unit = ownUnit.isEmpty() ? distances.unit() : ownUnit.text();
        if (unit.isEmpty() && Notation.isBare(distance)) {
            notes.guessed("distances without a unit are in km");
        }
        try {
            return NodeValues.bounded(
                    distances.notation().read(distance, Unit.KM, LengthTitle.kmPer(unit, ownUnit.at())),
                    distance.text());
        } catch (BadInput problem) {
            throw problem.at(distance.at());
        }
    }

    /** Without an export of sites, every site that is mentioned exists. */
    private Optional<String> site(String text, Position at) {
        String alias = alias(text);
        if (!sitesListed && !text.isEmpty() && !siteByAlias.containsKey(alias) && !providerNetworks.contains(alias)) {
            addSite(text, null, at);
        }
        return text.isEmpty() ? Optional.empty() : Optional.ofNullable(siteByAlias.get(alias));
    }
}
