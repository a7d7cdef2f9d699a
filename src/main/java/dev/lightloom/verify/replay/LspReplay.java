package dev.lightloom.verify.replay;

import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Demands that ride explicit LSPs, and facility bypasses (RFC 4090) while a failure is being repaired. */
final class LspReplay {
    private record Tunnel(Lsp lsp, List<Hop> path) {
        int head() {
            return path.get(0).from();
        }

        int tail() {
            return path.get(path.size() - 1).to();
        }
    }

    private record Protected(Hop hop, int mergePoint) {}

    private record BypassPath(String id, List<Hop> hops) {}

    /**
     * How far an LSP gets.
     *
     * @param loss where and why it ends short of its tail
     */
    private record Journey(List<Hop> hops, List<Hop> repairHops, List<String> bypasses, Optional<Loss> loss) {}

    private final IpTopology topology;
    private final List<Tunnel> tunnels = new ArrayList<>();
    private final Map<Hop, BitSet> tunnelsByHop = new HashMap<>();
    private final Map<Protected, BypassPath> bypasses = new HashMap<>();
    private final Set<Ends> demandEnds;
    private final Load normal;

    /** LSPs and bypasses whose links do not form a path are left out. */
    LspReplay(Inventory inventory, Plan plan, IpTopology topology) {
        this.topology = topology;
        demandEnds = inventory.demands().stream()
                .map(demand -> new Ends(demand.from(), demand.to()))
                .collect(Collectors.toSet());
        normal = new Load(topology);
        for (Lsp lsp : plan.lsps()) {
            topology.path(lsp.from(), lsp.to(), lsp.links()).ifPresent(path -> {
                path.forEach(hop -> tunnelsByHop
                        .computeIfAbsent(hop, unused -> new BitSet())
                        .set(tunnels.size()));
                tunnels.add(new Tunnel(lsp, path));
                normal.add(path, lsp.gbps());
            });
        }
        for (Bypass bypass : plan.bypasses()) {
            topology.hop(bypass.router(), bypass.link())
                    .ifPresent(hop -> topology.path(bypass.router(), bypass.merge(), bypass.links())
                            .ifPresent(path -> bypasses.putIfAbsent(
                                    new Protected(hop, topology.number(bypass.merge())),
                                    new BypassPath(bypass.id(), path))));
        }
    }

    Load normal() {
        return normal.times(1);
    }

    Repairing repairing(Outage outage, double share) {
        Repairing state = Repairing.startingFrom(normal.times(share));
        BitSet touched = new BitSet();
        outage.down().forEach(hop -> touched.or(tunnelsByHop.getOrDefault(hop, new BitSet())));
        touched.stream().mapToObj(tunnels::get).forEach(tunnel -> {
            double gbps = share * tunnel.lsp().gbps();
            state.load().add(tunnel.path(), -gbps);
            if (outage.isDead(tunnel.head())) {
                moveToTwin(tunnel, gbps, outage, state);
            } else {
                send(tunnel, gbps, outage, state);
            }
        });
        return state;
    }

    private void send(Tunnel tunnel, double gbps, Outage outage, Repairing state) {
        if (outage.separates(tunnel.head(), tunnel.tail())) {
            return;
        }
        Journey journey = follow(tunnel.path(), outage);
        state.load().add(journey.hops(), gbps);
        state.repairHops().addAll(journey.repairHops());
        state.bypasses().addAll(journey.bypasses());
        if (!outage.isDead(tunnel.tail()) || servesSiteAtTail(tunnel)) {
            journey.loss().ifPresent(loss -> lose(loss, gbps, state));
        }
    }

    /** What a dual-router site sends enters at its live router, and is shared among that router's LSPs. */
    private void moveToTwin(Tunnel tunnel, double gbps, Outage outage, Repairing state) {
        String site = site(tunnel.head());
        if (!hasDemand(site, tunnel.lsp().to()) && !hasDemand(site, site(tunnel.tail()))) {
            return;
        }
        for (int twin : topology.siteMates(tunnel.head())) {
            if (!outage.isDead(twin)) {
                List<Tunnel> others = tunnels.stream()
                        .filter(other ->
                                other.head() == twin && site(other.tail()).equals(site(tunnel.tail())))
                        .toList();
                others.forEach(other -> send(other, gbps / others.size(), outage, state));
                if (others.isEmpty()) {
                    lose(new Loss(topology.name(twin), tunnel.lsp().to(), Cause.NO_PATH, List.of()), gbps, state);
                }
            }
        }
    }

    /** Traffic for a dual-router site is promised to outlive either router. */
    private boolean servesSiteAtTail(Tunnel tunnel) {
        String site = site(tunnel.tail());
        return topology.siteMates(tunnel.tail()).size() > 1
                && (hasDemand(tunnel.lsp().from(), site) || hasDemand(site(tunnel.head()), site));
    }

    private boolean hasDemand(String from, String to) {
        return demandEnds.contains(new Ends(from, to));
    }

    private String site(int router) {
        return topology.router(router).site();
    }

    private void lose(Loss loss, double gbps, Repairing state) {
        state.losses().add(loss);
        state.load().lose(topology.number(loss.router()), gbps);
    }

    /** The ways of the LSPs from a router to any of some others. */
    List<Way> ways(int head, List<Integer> tails, Outage outage) {
        return tunnels.stream()
                .filter(tunnel -> tunnel.head() == head && tails.contains(tunnel.tail()))
                .map(tunnel -> follow(tunnel.path(), outage))
                .map(journey -> new Way(
                        head, journey.hops(), journey.loss().map(Loss::cause).orElse(null)))
                .toList();
    }

    /** The Gb/s on a hop, by the tail of the LSPs that put it there. */
    SortedMap<String, Double> gbpsByTail(Hop hop, Outage outage, double share) {
        SortedMap<String, Double> byTail = new TreeMap<>();
        for (Tunnel tunnel : tunnels) {
            if (!outage.isDead(tunnel.head()) && !outage.separates(tunnel.head(), tunnel.tail())) {
                int passes = Collections.frequency(follow(tunnel.path(), outage).hops(), hop);
                byTail.merge(tunnel.lsp().to(), passes * share * tunnel.lsp().gbps(), Double::sum);
            }
        }
        return byTail;
    }

    private Journey follow(List<Hop> path, Outage outage) {
        Journey journey = new Journey(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), Optional.empty());
        int position = 0;
        while (position < path.size()) {
            Hop hop = path.get(position++);
            if (!outage.isDown(hop)) {
                journey.hops().add(hop);
                continue;
            }
            BypassPath bypass = position < path.size()
                    ? bypasses.get(new Protected(hop, path.get(position).to()))
                    : null;
            if (bypass == null) {
                bypass = bypasses.get(new Protected(hop, hop.to()));
            } else {
                position++;
            }
            if (bypass == null) {
                return cutShort(journey, hop, path, Cause.NO_BYPASS);
            }
            List<Hop> live = bypass.hops().stream()
                    .takeWhile(next -> !outage.isDown(next))
                    .toList();
            journey.hops().addAll(live);
            if (live.size() < bypass.hops().size()) {
                return cutShort(journey, hop, path, Cause.DEAD_BYPASS);
            }
            journey.repairHops().add(live.get(0));
            journey.bypasses().add(bypass.id());
        }
        return journey;
    }

    private Journey cutShort(Journey journey, Hop failed, List<Hop> path, Cause cause) {
        Loss loss = new Loss(
                topology.name(failed.from()),
                topology.name(path.get(path.size() - 1).to()),
                cause,
                List.of());
        return new Journey(journey.hops(), journey.repairHops(), journey.bypasses(), Optional.of(loss));
    }
}
