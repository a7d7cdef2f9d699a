package dev.lightloom.planner.routing;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.Transceiver;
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
    private final List<Router> routers;
    private final List<Transceiver> transceivers;
    private final Map<String, Integer> routerNumbers = new HashMap<>();
    private final FiberPlant plant;
    private final Traffic traffic;
    private final int[] sites;
    private final int[] twins;
    private final int[][] maxMembers;
    private final BitSet hasAlternates;
    private final BitSet protectsNeighbour;
    private final BitSet equalCostUsesAlternate;

    public Network(Inventory inventory) {
        this.inventory = inventory;
        routers = List.copyOf(inventory.routers().values());
        transceivers = List.copyOf(inventory.transceivers().values());
        routers.forEach(router -> routerNumbers.put(router.name(), routerNumbers.size()));
        plant = new FiberPlant(inventory);
        sites = routers.stream().mapToInt(router -> plant.site(router.site())).toArray();
        twins = IntStream.range(0, sites.length)
                .map(router -> IntStream.range(0, sites.length)
                        .filter(other -> other != router && sites[other] == sites[router])
                        .findFirst()
                        .orElse(-1))
                .toArray();
        maxMembers = routers.stream()
                .map(router -> transceivers.stream()
                        .mapToInt(type -> maxMembers(router, type))
                        .toArray())
                .toArray(int[][]::new);
        traffic = new Traffic(inventory, routerNumbers);
        hasAlternates = routersOn(platform ->
                usesAlternates() && platform.hasAlternates(inventory.igp().protocol()));
        protectsNeighbour = routersOn(platform -> platform.has(RouterPlatform.Trait.PROTECTS_NEIGHBOUR));
        equalCostUsesAlternate = routersOn(platform -> platform.has(RouterPlatform.Trait.EQUAL_COST_USES_ALTERNATE));
    }

    private BitSet routersOn(Predicate<RouterPlatform> wanted) {
        BitSet found = new BitSet();
        IntStream.range(0, routers.size())
                .filter(router -> wanted.test(routers.get(router).platform()))
                .forEach(found::set);
        return found;
    }

    private static int maxMembers(Router router, Transceiver type) {
        return Math.min(type.maxPerLink(), router.platform().bundles().maxMembers());
    }

    public Inventory inventory() {
        return inventory;
    }

    public Design design() {
        return inventory.design();
    }

    public FiberPlant plant() {
        return plant;
    }

    public Traffic traffic() {
        return traffic;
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

    public int site(int router) {
        return sites[router];
    }

    /** The other router of the site, or -1. */
    public int twin(int router) {
        return twins[router];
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

    /** The largest bundle of this type that the router can have. */
    public int maxMembers(int router, int type) {
        return maxMembers[router][type];
    }

    /** Whether the plan gives routers loop-free alternates. */
    public boolean usesAlternates() {
        return design().protection() == Design.Protection.LFA;
    }

    public boolean hasAlternates(int router) {
        return hasAlternates.get(router);
    }

    /** Whether parallel links of this router share their alternates, and none can be another's. */
    boolean protectsNeighbour(int router) {
        return protectsNeighbour.get(router);
    }

    boolean equalCostUsesAlternate(int router) {
        return equalCostUsesAlternate.get(router);
    }
}
