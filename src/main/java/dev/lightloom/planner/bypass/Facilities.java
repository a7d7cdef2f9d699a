package dev.lightloom.planner.bypass;

import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.planner.routing.Layout;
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
    private final Backbone backbone;
    private final Layout layout;
    private final PathSearch search;
    private final Map<Integer, Facility> known = new HashMap<>();
    private final Map<Facility, int[]> kept = new LinkedHashMap<>();
    private final @Nullable Facility[][] guards;

    Facilities(Backbone backbone, RsvpSettings.Scheme scheme) {
        this.backbone = backbone;
        layout = backbone.layout();
        search = PathSearch.forBypasses(backbone, scheme);
        guards = new Facility[backbone.arcCount()][backbone.network().routerCount()];
    }

    Backbone backbone() {
        return backbone;
    }

    PathSearch search() {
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
            if (beyond != guard.merge && !guard.exposed.isEmpty() && advantage(of(arc, beyond)) > 0) {
                guard = of(arc, beyond);
            }
            guards[arc][beyond] = guard;
        }
        return guard;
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
                .filter(failure -> !backbone.separates(backbone.failure(failure), router, facility.merge))
                .count();
        return facility.hasBypass()
                ? harm.applyAsInt(of(facility.arc, layout.head(facility.arc))) - harm.applyAsInt(facility)
                : -1;
    }

    private Facility of(int arc, int merge) {
        return known.computeIfAbsent(arc * backbone.network().routerCount() + merge, unused -> analyse(arc, merge));
    }

    private Facility analyse(int arc, int merge) {
        int router = layout.tail(arc);
        BitSet exposed = backbone.failuresThat(failure -> failure.takesDown(arc) && failure.deadRouter() != router);
        // A cut that splits the plant excuses some of the traffic, so it is the first to be given up.
        List<Integer> repairable = exposed.stream()
                .boxed()
                .filter(failure -> !backbone.parts(backbone.failure(failure), router, merge))
                .sorted(Comparator.comparing(
                        failure -> backbone.failure(failure).splittingRisk() >= 0))
                .toList();
        BitSet barred = protectedLinks(arc, merge);
        int[] path = Layout.NO_ARCS;
        for (int failure : repairable) {
            BitSet wider = (BitSet) barred.clone();
            wider.or(backbone.failure(failure).downLinks());
            int[] around = path.length > 0 && backbone.failure(failure).reach(path) == path.length
                    ? path
                    : search.cheapest(
                            router,
                            merge,
                            (previous, hop) -> wider.get(hop >> 1) ? PathSearch.BARRED : layout.weight(hop >> 1));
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
        links.set(arc >> 1);
        int next = layout.head(arc);
        for (int i = 0; i < layout.degree(next) && merge != next; i++) {
            links.set(layout.arcsFrom(next)[i] >> 1);
        }
        return links;
    }
}
