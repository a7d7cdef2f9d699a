package dev.lightloom.adoption;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Adoption;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Igp;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.LabelBlock;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.Prefix;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.Site;
import dev.lightloom.inventory.Vars;
import dev.lightloom.inventory.WeightSettings;
import dev.lightloom.inventory.keys.InventoryKeys;
import dev.lightloom.running.model.IgpProcess;
import dev.lightloom.running.model.RouterOs;
import dev.lightloom.running.model.RunningRouter;
import dev.lightloom.running.network.RunningNetwork;
import dev.lightloom.support.Keyword;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A running network as an inventory that promises nothing yet, and so asks for no change. */
public final class RunningInventory {
    private static final Set<Adoption.Part> MANAGED = Set.of(Adoption.Part.WEIGHTS, Adoption.Part.PROTECTION);
    private static final int NARROW_METRIC = 63;

    private final RunningNetwork network;
    private final RunningNames names;
    private final Map<String, RouterPlatform> platforms;
    private final Map<String, IgpProcess> processes = new TreeMap<>();
    private final String instance;

    private RunningInventory(RunningNetwork network, RunningNames names, Map<String, RouterPlatform> platforms) {
        this.network = network;
        this.names = names;
        this.platforms = platforms;
        network.adjacencies().stream()
                .flatMap(adjacency -> adjacency.ends().stream())
                .forEach(end -> processes.computeIfAbsent(
                        end.router(), name -> network.router(name).orElseThrow().process(end.igp())));
        instance = commonest(processes.values().stream()
                        .map(IgpProcess::instance)
                        .filter(name -> name.matches("[A-Za-z][\\w-]{0,31}")))
                .orElse(InventoryKeys.blank().igp().instance());
    }

    /** It has no name, and so takes that of its folder. Each router has a site of its own. */
    public static Inventory of(RunningNetwork network, RunningNames names, Map<String, RouterPlatform> platforms) {
        return new RunningInventory(network, names, platforms).inventory();
    }

    private Inventory inventory() {
        SortedMap<String, Router> routers = new TreeMap<>();
        SortedMap<String, Site> sites = new TreeMap<>();
        network.routers().stream().map(this::router).forEach(router -> {
            routers.put(router.name(), router);
            sites.put(router.site(), new Site(router.site(), "", null, null, Vars.NONE));
        });
        RunningLinks circuits = new RunningLinks(network, names);
        SortedMap<String, ListedLink> links = new TreeMap<>();
        network.adjacencies().forEach(adjacency -> links.put(names.link(adjacency), circuits.circuit(adjacency)));
        Inventory blank = InventoryKeys.blank();
        return blank.withPlant(sites, blank.fibers())
                .withRouters(routers)
                .withLinks(links)
                .withRouting(igp(blank.igp(), circuits.srlgValues()), weights(blank.weights()))
                .withDesign(new Design(
                        blank.design()
                                .promise()
                                .withProtection(Design.Protection.NONE, 1)
                                .bestEffort(),
                        blank.design().search().withTopology(Design.Topology.FIXED)));
    }

    private Router router(RunningRouter router) {
        IgpProcess process = requireNonNull(processes.get(router.name()));
        String name = names.router(router.name());
        IgpProcess.SegmentRouting segments = process.segmentRouting();
        // SR OS has instance 0 unless it is told otherwise, whatever the network's is called.
        String usual = router.platform() == RouterOs.SROS ? "0" : instance;
        return new Router(
                name,
                "",
                name,
                requireNonNull(platforms.get(Keyword.of(router.platform()))),
                router.routerId() == null ? null : Prefix.parse(router.routerId()),
                null,
                process.nets().stream()
                        .filter(net -> net.matches("\\p{XDigit}{2}(\\.\\p{XDigit}{4}){3,9}\\.00"))
                        .findFirst()
                        .orElse(null),
                segments == null ? null : segments.nodeIndex(),
                Collections.emptySortedMap(),
                Integer.MAX_VALUE,
                new Adoption(
                        MANAGED,
                        process.instance().isEmpty() || process.instance().equals(usual) ? null : process.instance(),
                        router.balances(process),
                        segments != null && segments.nodeIndex() != null,
                        loopbackInterface(router)),
                Vars.NONE);
    }

    private Igp igp(Igp usual, SortedMap<String, Long> srlgValues) {
        boolean isis = network.protocol() == Igp.Protocol.ISIS;
        String area = isis
                ? commonest(processes.values().stream()
                                .flatMap(process -> process.isisAreas().stream())
                                .filter(each -> each.matches("\\p{XDigit}{2}(\\.\\p{XDigit}{4}){0,6}")))
                        .orElse(usual.area())
                : network.area();
        return new Igp(
                network.protocol(),
                instance,
                area,
                false,
                usual.bfdIntervalMs(),
                usual.bfdMultiplier(),
                null,
                isis ? Integer.parseInt(network.area()) : usual.level(),
                null,
                null,
                srlgValues,
                labelBlock());
    }

    private LabelBlock labelBlock() {
        return processes.values().stream()
                .flatMap(process -> Stream.ofNullable(process.segmentRouting()))
                .filter(segments -> segments.firstLabel() != null && segments.lastLabel() != null)
                .map(segments ->
                        new LabelBlock(requireNonNull(segments.firstLabel()), requireNonNull(segments.lastLabel())))
                .filter(LabelBlock::suitsAllPlatforms)
                .findFirst()
                .orElse(LabelBlock.USUAL);
    }

    /** Only these two platforms tie a node SID to an interface whose name is free. */
    private static @Nullable String loopbackInterface(RunningRouter router) {
        boolean named = router.platform() == RouterOs.IOSXR || router.platform() == RouterOs.EOS;
        return named && router.loopback() != null && !router.loopback().name().equals("Loopback0")
                ? router.loopback().name()
                : null;
    }

    private WeightSettings weights(WeightSettings usual) {
        boolean narrow = processes.values().stream()
                .anyMatch(process -> process.narrowLevels().contains(network.area()));
        return new WeightSettings(
                usual.method(),
                narrow ? Math.min(NARROW_METRIC, usual.maxWeight()) : usual.maxWeight(),
                usual.maxLatencyStretch(),
                usual.maxChanges());
    }

    private static Optional<String> commonest(Stream<String> values) {
        return values
                .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
