package dev.lightloom.planner.model;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.Matrices;
import dev.lightloom.inventory.Promise;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.SearchSettings;
import dev.lightloom.inventory.TiLfaSupport;
import dev.lightloom.inventory.Transceiver;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An inventory with everything numbered in name order. It is immutable, and all threads of a search share it. */
public final class Network {
    private final Inventory inventory;
    private final boolean igpRestores;
    private final List<Router> routers;
    private final List<Transceiver> transceivers;
    private final Map<String, Integer> routerNumbers = new HashMap<>();
    private final FiberPlant plant;
    private final RouteCatalog routes;
    private final Failures failures;
    private final Matrices carried;
    private final TrafficMatrix traffic;
    private final List<TrafficMatrix> matrices;
    private final PathLimits pathLimits;
    private final int[] sites;
    private final int[][] routersAt;
    private final BitSet hasAlternates;
    private final boolean shunsSharedRisks;
    private final BitSet protectsNeighbour;
    private final BitSet equalCostUsesAlternate;

    /** The IGP carries the demands, and restores them if that is promised. */
    public Network(Inventory inventory) {
        this(inventory, null, inventory.matrices(), inventory.design().promise().restoreAll());
    }

    private Network(Inventory inventory, @Nullable Network original, Matrices carried, boolean igpRestores) {
        this.inventory = inventory;
        plant = original == null ? new FiberPlant(inventory) : original.plant;
        this.igpRestores = igpRestores;
        routers = List.copyOf(inventory.routers().values());
        transceivers = List.copyOf(inventory.transceivers().values());
        routers.forEach(router -> routerNumbers.put(router.name(), routerNumbers.size()));
        sites = routers.stream().mapToInt(router -> plant.site(router.site())).toArray();
        routersAt = IntStream.range(0, plant.siteCount())
                .mapToObj(site -> IntStream.range(0, sites.length)
                        .filter(router -> sites[router] == site)
                        .toArray())
                .toArray(int[][]::new);
        routes = original == null ? new RouteCatalog(plant, sites) : original.routes;
        failures = new Failures(plant, routers, sites, promise());
        this.carried = carried;
        traffic = new TrafficMatrix(inventory, carried.peaks(), routerNumbers);
        matrices = carried.all().size() == 1
                ? List.of(traffic)
                : carried.all().stream()
                        .map(matrix -> new TrafficMatrix(inventory, matrix.demands(), routerNumbers))
                        .toList();
        hasAlternates = routers(router ->
                usesAlternates() && router.takesAlternates(inventory.igp().protocol()));
        protectsNeighbour = routers(router -> router.platform().has(RouterPlatform.Trait.PROTECTS_NEIGHBOUR));
        equalCostUsesAlternate =
                routers(router -> router.platform().has(RouterPlatform.Trait.EQUAL_COST_USES_ALTERNATE));
        shunsSharedRisks = usesSegments()
                && routers.stream()
                        .anyMatch(router -> !router.adoption().managesAll()
                                || router.platform().tiLfaOrUnknown().srlgs() != TiLfaSupport.Srlgs.IGNORED);
        pathLimits = new PathLimits(this);
    }

    private BitSet routers(Predicate<Router> wanted) {
        BitSet found = new BitSet();
        IntStream.range(0, routers.size())
                .filter(router -> wanted.test(routers.get(router)))
                .forEach(found::set);
        return found;
    }

    /** The same network where the IGP's shortest paths have another job, because the demands ride something else. */
    public Network withIgpCarrying(Matrices other, boolean restores) {
        return new Network(inventory, this, other, restores);
    }

    public Network searchedWith(SearchSettings settings) {
        return new Network(inventory.withDesign(inventory.design().with(settings)), this, carried, igpRestores);
    }

    public Inventory inventory() {
        return inventory;
    }

    public Promise promise() {
        return inventory.design().promise();
    }

    public SearchSettings search() {
        return inventory.design().search();
    }

    public FiberPlant plant() {
        return plant;
    }

    public RouteCatalog routes() {
        return routes;
    }

    public Failures failures() {
        return failures;
    }

    /** What follows the IGP's shortest paths: each pair at its largest rate. */
    public TrafficMatrix traffic() {
        return traffic;
    }

    /** The same pairs, at the rates of each matrix. */
    public List<TrafficMatrix> matrices() {
        return matrices;
    }

    public PathLimits pathLimits() {
        return pathLimits;
    }

    /** Whether all of that must arrive and fit once the IGP has converged. */
    public boolean igpRestores() {
        return igpRestores;
    }

    public int routerCount() {
        return sites.length;
    }

    public Router router(int router) {
        return routers.get(router);
    }

    public int router(String name) {
        return requireNonNull(routerNumbers.get(name), name);
    }

    public String routerName(int router) {
        return routers.get(router).name();
    }

    public int site(int router) {
        return sites[router];
    }

    public int[] routersAt(int site) {
        return routersAt[site];
    }

    /** The other routers of the site. */
    public IntStream mates(int router) {
        return Arrays.stream(routersAt[sites[router]]).filter(mate -> mate != router);
    }

    public List<Transceiver> transceivers() {
        return transceivers;
    }

    /** The number of a transceiver type, or -1 if the inventory has none of that name. */
    public int type(@Nullable String name) {
        return IntStream.range(0, transceivers.size())
                .filter(type -> transceivers.get(type).name().equals(name))
                .findFirst()
                .orElse(-1);
    }

    /** The path of a link whose routers and fibers exist. */
    public OpticalPath path(DraftLink link) {
        ListedLink listed = inventory.links().get(link.id());
        return listed != null && listed.isCircuit()
                ? plant.circuit(listed)
                : plant.path(
                        site(router(link.ends().first())),
                        site(router(link.ends().second())),
                        link.route(),
                        link.protectionRoute());
    }

    /** Whether the plan gives routers loop-free alternates. */
    public boolean usesAlternates() {
        return promise().protection() == Design.Protection.LFA;
    }

    /** Whether routers repair by TI-LFA. */
    public boolean usesSegments() {
        return promise().protection() == Design.Protection.TI_LFA;
    }

    /** Whether any router's repairs depend on which links share a risk. */
    public boolean shunsSharedRisks() {
        return shunsSharedRisks;
    }

    /** The share of the traffic that the IGP's own repairs must carry. */
    public double repairedShare() {
        return promise().repairsInIgp() ? promise().priorityFraction() : 0;
    }

    /** The share of the traffic that alternates must carry. */
    public double alternateShare() {
        return usesAlternates() ? promise().priorityFraction() : 0;
    }

    public boolean hasAlternates(int router) {
        return hasAlternates.get(router);
    }

    /** Whether parallel links of this router share their alternates, and none can be another's. */
    public boolean protectsNeighbour(int router) {
        return protectsNeighbour.get(router);
    }

    public boolean equalCostUsesAlternate(int router) {
        return equalCostUsesAlternate.get(router);
    }
}
