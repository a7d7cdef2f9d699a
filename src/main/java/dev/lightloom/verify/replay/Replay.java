package dev.lightloom.verify.replay;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replays failures against a plan. It is safe to use from several threads. */
public final class Replay {
    /** How many outcomes are held at once: each has a load for every link. */
    private static final int BATCH = 128;

    private final IpTopology topology;
    private final FiberCuts plant;
    private final LocalRepair localRepair;
    private final IgpReplay igp;
    private final @Nullable LspReplay lsps;
    private final ServiceReplay services;
    private final double repairedShare;

    public Replay(Inventory inventory, Plan plan, IpTopology topology) {
        this.topology = topology;
        plant = new FiberCuts(inventory, topology);
        localRepair = new LocalRepair(inventory, plan, topology);
        igp = new IgpReplay(topology, localRepair, destinations(inventory, topology));
        lsps = inventory.design().promise().protection() == Design.Protection.RSVP
                ? new LspReplay(inventory, plan, topology)
                : null;
        services = new ServiceReplay(inventory, plan, topology);
        repairedShare = inventory.design().promise().repairedFraction();
    }

    private static List<Destination> destinations(Inventory inventory, IpTopology topology) {
        return promisedDemands(inventory)
                .collect(Collectors.groupingBy(Demand::to, TreeMap::new, Collectors.toList()))
                .entrySet()
                .parallelStream()
                .map(demands -> new Destination(topology, demands.getKey(), demands.getValue()))
                .toList();
    }

    /** A best-effort plan without demands is about every ordered pair of routers. */
    private static Stream<Demand> promisedDemands(Inventory inventory) {
        if (!inventory.demands().isEmpty() || inventory.design().promise().strict()) {
            return inventory.demands().stream();
        }
        Set<String> routers = inventory.routers().keySet();
        return routers.stream()
                .flatMap(from -> routers.stream().filter(to -> !to.equals(from)).map(to -> new Demand(from, to, 0)));
    }

    public IpTopology topology() {
        return topology;
    }

    public ServiceReplay services() {
        return services;
    }

    public Outage outage(Failure failure) {
        return plant.outage(failure);
    }

    /** Whether any traffic is promised to arrive before the IGP has converged. */
    public boolean carriesWhileRepairing() {
        return repairedShare > 0 || !services.routed().isEmpty();
    }

    /** The ways between two sites or routers in one state: up to {@code limit} from each live source router. */
    public List<Way> ways(Ends ends, State state, Failure failure, int limit) {
        Outage outage = outage(failure);
        Destination destination = new Destination(topology, ends.second(), List.of());
        SortedMap<Integer, Forwarding> changes = state == State.CONVERGED
                ? new Reconvergence(topology, destination, outage).changes()
                : localRepair.repairs(destination, outage);
        List<Way> ways = new ArrayList<>();
        for (int source : topology.routersAt(ends.first())) {
            if (!outage.isDead(source)) {
                List<Way> tunnels = lsps == null
                        ? List.of()
                        : lsps.ways(source, topology.routersAt(ends.second()), state, outage, limit);
                ways.addAll(tunnels.isEmpty() ? Ways.from(source, destination, changes, limit) : tunnels);
            }
        }
        return ways;
    }

    /** The load while nothing has failed. */
    public Load normal() {
        return (lsps == null ? igp.normal() : lsps.normal()).add(services.load(Failure.NONE, Outage.NONE), 1);
    }

    public Outcome outcome(Failure failure) {
        return outcomes(outage(failure), List.of(failure)).get(0);
    }

    /**
     * Replays failures in parallel, and those with the same outage only once. The listener is called on this thread, in
     * an order that does not depend on the number of threads.
     */
    public void forEach(List<Failure> failures, Consumer<Outcome> listener) {
        List<Map.Entry<Outage, List<Failure>>> alike = List.copyOf(failures.parallelStream()
                .collect(Collectors.groupingBy(this::outage, LinkedHashMap::new, Collectors.toList()))
                .entrySet());
        for (int start = 0; start < alike.size(); start += BATCH) {
            alike.subList(start, Math.min(alike.size(), start + BATCH)).parallelStream()
                    .map(group -> outcomes(group.getKey(), group.getValue()))
                    .toList()
                    .forEach(outcomes -> outcomes.forEach(listener));
        }
    }

    private List<Outcome> outcomes(Outage outage, List<Failure> failures) {
        Repairing repairing = repairing(outage);
        Converged converged = converged(outage);
        int excused = igp.excusedDemands(outage);
        return failures.stream()
                .map(failure -> new Outcome(
                        failure,
                        outage,
                        new Repairing(
                                services.load(failure, outage).add(repairing.load(), 1),
                                repairing.losses(),
                                repairing.repairHops(),
                                repairing.sharingHops(),
                                repairing.bypasses(),
                                repairing.secondRepairs()),
                        new Converged(services.load(failure, outage).add(converged.load(), 1), converged.stranded()),
                        excused))
                .toList();
    }

    /** Whoever the IGP leaves without a path has none for an LSP either. */
    private Converged converged(Outage outage) {
        Converged routed = igp.converged(outage);
        return lsps == null ? routed : new Converged(lsps.converged(outage), routed.stranded());
    }

    private Repairing repairing(Outage outage) {
        if (repairedShare == 0) {
            return Repairing.startingFrom(new Load(topology));
        }
        return lsps == null ? igp.repairing(outage, repairedShare) : lsps.repairing(outage, repairedShare);
    }

    /** Whose traffic a hop carries in one state, largest first: {@code to DESTINATION} or {@code service NAME}. */
    public List<Map.Entry<String, Double>> traffic(Hop hop, State state, Failure failure) {
        Outage outage = outage(failure);
        SortedMap<String, Double> gbps = new TreeMap<>();
        if (lsps != null) {
            lsps.gbpsByTail(hop, state, outage, state == State.REPAIRING ? repairedShare : 1)
                    .forEach((tail, sum) -> gbps.put("to " + tail, sum));
        } else {
            igp.byDestination()
                    .forEach(one -> gbps.put(
                            "to " + one.getKey(),
                            load(one.getValue(), state, outage).gbps(hop)));
        }
        for (ServiceReplay.Routed routed : services.routed()) {
            if (routed.path(failure, outage).stream().anyMatch(used -> used.link() == hop.link())) {
                gbps.put("service " + routed.service().id(), routed.service().gbps());
            }
        }
        return gbps.entrySet().stream()
                .filter(entry -> entry.getValue() > 1e-9)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
    }

    private Load load(IgpReplay replay, State state, Outage outage) {
        return switch (state) {
            case NORMAL -> replay.normal();
            case REPAIRING -> replay.repairing(outage, repairedShare).load();
            case CONVERGED -> replay.converged(outage).load();
        };
    }
}
