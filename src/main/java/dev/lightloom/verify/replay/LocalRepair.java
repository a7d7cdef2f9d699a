package dev.lightloom.verify.replay;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.TiLfaSettings;
import dev.lightloom.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The backups that routers install before anything has failed, given their configs and their platforms. */
final class LocalRepair {
    private record Key(Hop failed, List<Integer> exits) {}

    private final IpTopology topology;
    private final int costedOut;
    private final Reroutes reroutes;
    private final TiLfaBackups segments;
    private final Map<Key, Backups> computed = new ConcurrentHashMap<>();
    private final Map<Integer, Destination> nodes = new ConcurrentHashMap<>();

    LocalRepair(Inventory inventory, Plan plan, IpTopology topology, Basis basis) {
        this.topology = topology;
        costedOut = inventory.igp().protocol().costedOutWeight();
        reroutes = new Reroutes(inventory, plan, topology, basis);
        segments = new TiLfaBackups(inventory, topology);
    }

    OutageRepair during(Outage outage) {
        return new OutageRepair(topology, this, outage);
    }

    /** Where a node segment leads. */
    Destination node(int router) {
        return nodes.computeIfAbsent(router, unused -> new Destination(topology, router));
    }

    boolean steers(Hop hop) {
        return reroutes.of(hop) instanceof Reroute.TiLfa;
    }

    boolean hasFastReroute(Hop hop) {
        return !(reroutes.of(hop) instanceof Reroute.None);
    }

    boolean installsOneHop(int router) {
        return reroutes.installsOneHop(router);
    }

    /** Whether a failed one of several next hops may hand its share to its backup, and not to the others. */
    boolean backsUpEqualCost(Hop hop) {
        return steers(hop)
                ? topology.tiLfa(hop.from()).equalCostBackups()
                : topology.router(hop.from()).platform().has(RouterPlatform.Trait.EQUAL_COST_USES_ALTERNATE);
    }

    /** Whether several next hops have one backup between them, as parallel links do under FRR's TI-LFA. */
    boolean backsUpTogether(List<Hop> hops) {
        return steers(hops.get(0)) && topology.protectedTogether(hops.get(0)).containsAll(hops);
    }

    Backups backups(Hop failed, Destination destination) {
        Reroute reroute = reroutes.of(failed);
        if (reroute instanceof Reroute.TiLfa tiLfa) {
            return computed.computeIfAbsent(
                    new Key(failed, destination.exits()), unused -> steered(failed, tiLfa.settings(), destination));
        }
        Backups backups = Backups.empty();
        if (reroute instanceof Reroute.Alternates config) {
            addAlternates(failed, config, destination, backups);
        } else if (reroute instanceof Reroute.UnknownBypass) {
            backups.gaps().add(Cause.UNKNOWN_BYPASS);
        }
        return backups;
    }

    /** Labels are lost at a router without segment routing. */
    private Backups steered(Hop failed, TiLfaSettings settings, Destination destination) {
        Backups backups = segments.of(failed, settings, destination);
        if (backups.lists().stream()
                .anyMatch(list ->
                        reroutes.withoutSegments().anyMatch(router -> list.labels() > 0 && passes(list, router)))) {
            backups.gaps().add(Cause.NO_SEGMENTS);
        }
        return backups;
    }

    private boolean passes(SegmentList list, int router) {
        return topology.distance(list.first().to(), router) + topology.distance(router, list.node())
                        == topology.distance(list.first().to(), list.node())
                || list.adjacencies().stream().anyMatch(hop -> hop.to() == router);
    }

    private void addAlternates(Hop failed, Reroute.Alternates config, Destination destination, Backups backups) {
        List<Hop> unit = topology.protectedTogether(failed);
        List<Hop> allowed = config.towards(destination.name()).stream()
                .filter(hop -> !unit.contains(hop)
                        && Math.max(hop.weight(), topology.reverse(hop).weight()) < costedOut)
                .toList();
        boolean aroundRouter = config.nodeOnly() && destination.distance(failed.to()) > 0;
        for (Hop hop : allowed) {
            if (destination.isLoopFree(hop) && (!aroundRouter || destination.avoids(hop.to(), failed.to()))) {
                backups.lists().add(new SegmentList(hop, hop.to(), List.of()));
            }
        }
        if (backups.lists().isEmpty() && config.remote()) {
            backups.lists().addAll(segments.remote(failed, allowed));
        }
    }
}
