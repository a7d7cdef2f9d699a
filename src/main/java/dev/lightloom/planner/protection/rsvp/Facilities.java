package dev.lightloom.planner.protection.rsvp;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.planner.model.Layout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Works out which bypass guards each hop of an LSP. A router cannot tell why its link went down, so one bypass must
 * outlive every failure of that link. Where none can, it outlives as many as it can.
 */
final class Facilities {
    private final TeTopology topology;
    private final Layout layout;
    private final ExplicitPaths search;
    private final Map<Integer, Facility> known = new HashMap<>();
    private final Map<Facility, int[]> kept = new LinkedHashMap<>();
    private final @Nullable Facility[][] guards;

    Facilities(TeTopology topology, RsvpSettings.Scheme scheme) {
        this.topology = topology;
        layout = topology.layout();
        search = ExplicitPaths.forBypasses(topology, scheme);
        guards = new Facility[topology.layout().arcSlots()][topology.network().routerCount()];
    }

    TeTopology topology() {
        return topology;
    }

    ExplicitPaths search() {
        return search;
    }

    /** The facility that an LSP uses at this position of its path. */
    Facility guarding(int[] path, int position) {
        return guarding(path[position], layout.head(path[Math.min(position + 1, path.length - 1)]));
    }

    /** The facility of LSPs that leave over the arc and reach {@code beyond} next, or end there. */
    Facility guarding(int arc, int beyond) {
        Facility guard = guards[arc][beyond];
        if (guard == null) {
            guard = of(arc, layout.head(arc));
            if (beyond != guard.merge && prefersNextNextHop(guard, beyond)) {
                guard = of(arc, beyond);
            }
            guards[arc][beyond] = guard;
        }
        return guard;
    }

    /** A router that matches bypasses by itself takes any that avoids the next hop, so it had better have a good one. */
    private boolean prefersNextNextHop(Facility toNextHop, int beyond) {
        boolean matched = toNextHop.hasBypass() && choosesBypass(layout.tail(toNextHop.arc));
        return (matched || !toNextHop.exposed.isEmpty()) && advantage(of(toNextHop.arc, beyond)) >= (matched ? 0 : 1);
    }

    boolean choosesBypass(int router) {
        return topology.network().router(router).platform().has(RouterPlatform.Trait.CHOOSES_BYPASS);
    }

    /** Keeps a deployed bypass if it protects as well as a new one would. To be called before any LSP is routed. */
    Optional<Facility> keep(int arc, int merge, int[] path) {
        if (merge != layout.head(arc) && layout.linkBetween(layout.head(arc), merge) < 0) {
            return Optional.empty();
        }
        Facility facility = of(arc, merge);
        boolean works =
                facility.hasBypass() && facility.allows(path) && search.withinLimits(path) && advantage(facility) >= 0;
        if (!works || kept.putIfAbsent(facility, path) != null) {
            return Optional.empty();
        }
        guards[arc][merge] = facility;
        return Optional.of(facility);
    }

    /** The deployed bypasses that still work. */
    Map<Facility, int[]> kept() {
        return kept;
    }

    /** How many more failures a facility repairs than the one to the next hop. */
    private long advantage(Facility facility) {
        int router = layout.tail(facility.arc);
        ToIntFunction<Facility> harm = one -> (int) one.exposed.stream()
                .filter(failure -> !topology.separates(failure, router, facility.merge))
                .count();
        return facility.hasBypass()
                ? harm.applyAsInt(of(facility.arc, layout.head(facility.arc))) - harm.applyAsInt(facility)
                : -1;
    }

    Facility of(int arc, int merge) {
        return known.computeIfAbsent(arc * topology.network().routerCount() + merge, unused -> analyse(arc, merge));
    }

    private Facility analyse(int arc, int merge) {
        int router = layout.tail(arc);
        BitSet exposed = new BitSet();
        Arrays.stream(topology.failuresOf(arc))
                .filter(failure -> topology.deadRouter(failure) != router)
                .forEach(exposed::set);
        // A cut that splits the plant excuses some of the traffic, so it is the first to be given up.
        List<Integer> repairable = exposed.stream()
                .boxed()
                .filter(failure -> !topology.parts(failure, router, merge))
                .sorted(Comparator.comparing(
                        failure -> topology.effect(failure).partingFailure() >= 0 && topology.deadRouter(failure) < 0))
                .toList();
        BitSet barred = protectedLinks(arc, merge);
        int[] path = Layout.NO_ARCS;
        for (int failure : repairable) {
            BitSet wider = (BitSet) barred.clone();
            wider.or(topology.effect(failure).downLinks());
            int[] around = path.length > 0 && topology.effect(failure).spares(path)
                    ? path
                    : search.shortest(router, merge, wider);
            if (around.length > 0) {
                path = around;
                barred = wider;
                exposed.clear(failure);
            }
        }
        return new Facility(arc, merge, barred, exposed, path);
    }

    /** Routers accept a bypass to the next-next hop only if it avoids the next hop. */
    private BitSet protectedLinks(int arc, int merge) {
        BitSet links = new BitSet();
        links.set(linkOf(arc));
        int next = layout.head(arc);
        for (int i = 0; i < layout.degree(next) && merge != next; i++) {
            links.set(linkOf(layout.arcsFrom(next)[i]));
        }
        return links;
    }
}
