package dev.lightloom.planner.bypass;

import dev.lightloom.planner.routing.Layout;
import dev.lightloom.support.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * The direct scheme. A bypass pays only for the capacity that no other failure has already called for, and takes the
 * cheapest path at those prices: successive survivable routing (Liu, Tipper and Siripongwutikorn, 2005). That alone stalls,
 * since a peak falls only when all who cause it leave. So each step lifts a few related bypasses and lays them again, and
 * annealing decides whether the result stays (ruin and recreate: Schrimpf and others, 2000).
 */
final class SharingSearch {
    private static final int MOST_LIFTED = 16;
    private static final int STEPS_PER_BYPASS = 300;
    private static final long MOST_STEPS_TIMES_ARCS = 20_000_000;

    /** Temperatures, as shares of what the average bypass carries. */
    private static final double HOT = 3;

    private static final double COLD = 0.02;

    /** The price of a hop, as a share of what the bypass carries: of equally cheap paths, the shorter is better. */
    private static final double PER_HOP = 0.002;

    private static final double NOISE = 0.05;

    /** How often a step lifts the bypasses that fill a link, and how far below the peak still counts as filling it. */
    private static final double BY_LINK = 0.7;

    private static final double NEARLY_FULL = 0.3;

    /** How often they are also driven off that link, and by what toll: alone, none of them would see a reason to leave. */
    private static final double EVICTIONS = 0.3;

    private static final double EVICTION_TOLL = 3;

    private final Tunnels tunnels;
    private final Backbone backbone;
    private final Loads loads;
    private final Bill bill;
    private final SplittableRandom random;

    SharingSearch(Tunnels tunnels, Bill bill) {
        this.tunnels = tunnels;
        this.bill = bill;
        backbone = tunnels.backbone();
        loads = tunnels.loads();
        random = new SplittableRandom(backbone.network().design().seed());
    }

    /** Moves the bypasses that are not deployed to the cheapest paths that it can find. */
    void run(Progress progress) {
        List<Detour> free = tunnels.detours().stream()
                .filter(detour -> !tunnels.facilities().kept().containsKey(detour.facility)
                        && loads.share() * detour.mostGbps() > 0)
                .toList();
        if (free.isEmpty()) {
            return;
        }
        double meanGbps = loads.share()
                * free.stream().mapToDouble(Detour::mostGbps).average().orElseThrow();
        long steps = withEffort(
                Math.min((long) STEPS_PER_BYPASS * free.size(), MOST_STEPS_TIMES_ARCS / backbone.arcCount()));
        List<int[]> best = paths(free);
        double least = bill.total() + hopCharge(free);
        double score = least;
        for (long step = 0; step < steps; step++) {
            double done = (double) step / steps;
            if (step % 1024 == 0) {
                progress.report("Routing bypasses", done);
            }
            score += step(free, meanGbps * HOT * StrictMath.pow(COLD / HOT, done));
            if (score < least - 1e-9) {
                least = score;
                best = paths(free);
            }
        }
        restore(free, best);
        progress.report("Routing bypasses", 1);
    }

    /** Scales a number of steps to the design's effort. */
    long withEffort(long normal) {
        return switch (backbone.network().design().effort()) {
            case QUICK -> normal / 10;
            case NORMAL -> normal;
            case THOROUGH -> normal * 5;
        };
    }

    /** Shakes some bypasses that fill one link, or that one failure sets off together. */
    private double step(List<Detour> free, double temperature) {
        Detour seed = free.get(random.nextInt(free.size()));
        if (random.nextDouble() < BY_LINK) {
            return relieve(seed.path[random.nextInt(seed.path.length)], free, temperature);
        }
        Backbone.Failure failure = backbone.failure(seed.failures[random.nextInt(seed.failures.length)]);
        return shake(some(free, detour -> failure.takesDown(detour.facility.arc)), temperature);
    }

    /** Shakes some of these bypasses that fill the arc's link. */
    double relieve(int arc, List<Detour> detours, double temperature) {
        return shake(filling(arc, detours), random.nextDouble() < EVICTIONS ? arc >> 1 : -1, temperature);
    }

    /** Some of these bypasses that cross the arc's link in a failure that fills it, or nearly. */
    List<Detour> filling(int arc, List<Detour> detours) {
        double nearly = 1 - NEARLY_FULL * random.nextDouble();
        return some(detours, detour -> {
            for (int hop : detour.path) {
                if (hop >> 1 == arc >> 1 && worstGbps(detour, hop, 0) >= nearly * loads.peakGbps(hop)) {
                    return true;
                }
            }
            return false;
        });
    }

    private List<Detour> some(List<Detour> detours, Predicate<Detour> wanted) {
        List<Detour> found = new ArrayList<>();
        for (Detour detour : detours) {
            if (wanted.test(detour)) {
                found.add(random.nextInt(found.size() + 1), detour);
            }
        }
        return found.subList(0, Math.min(found.size(), 1 + random.nextInt(MOST_LIFTED)));
    }

    /** Lays the bypasses again, keeps the result if the temperature allows, and returns the change in the score. */
    double shake(List<Detour> lifted, double temperature) {
        return shake(lifted, -1, temperature);
    }

    private double shake(List<Detour> lifted, int shunnedLink, double temperature) {
        List<int[]> before = paths(lifted);
        double old = bill.total() + hopCharge(lifted);
        lifted.forEach(detour -> tunnels.move(detour, Layout.NO_ARCS));
        lifted.forEach(detour -> tunnels.move(detour, cheapest(detour, shunnedLink)));
        double change = bill.total() + hopCharge(lifted) - old;
        if (accepts(change, temperature)) {
            return change;
        }
        restore(lifted, before);
        return 0;
    }

    boolean accepts(double change, double temperature) {
        return change <= -temperature * StrictMath.log(1 - random.nextDouble());
    }

    private int[] cheapest(Detour detour, int shunnedLink) {
        Facility facility = detour.facility;
        double gbps = loads.share() * detour.mostGbps() + 1e-6;
        double noise = NOISE * random.nextDouble();
        return tunnels.facilities()
                .search()
                .cheapest(
                        backbone.layout().tail(facility.arc),
                        facility.merge,
                        (previous, arc) -> facility.barred.get(arc >> 1)
                                ? PathSearch.BARRED
                                : bill.rise(arc, worstGbps(detour, arc, loads.share()))
                                        + gbps
                                                * (arc >> 1 == shunnedLink
                                                        ? EVICTION_TOLL
                                                        : PER_HOP + noise * random.nextDouble()));
    }

    /** The most that the arc carries while the bypass is in use, with this share of the bypass's traffic added. */
    private double worstGbps(Detour detour, int arc, double share) {
        double worst = 0;
        for (int i = 0; i < detour.failures.length; i++) {
            if (detour.gbps[i] > 0 && !backbone.failure(detour.failures[i]).takesDown(arc)) {
                worst = Math.max(worst, loads.repairingGbps(arc, detour.failures[i]) + share * detour.gbps[i]);
            }
        }
        return worst;
    }

    private double hopCharge(List<Detour> detours) {
        double charge = 0;
        for (Detour detour : detours) {
            charge += PER_HOP * loads.share() * detour.mostGbps() * detour.path.length;
        }
        return charge;
    }

    static List<int[]> paths(List<Detour> detours) {
        return detours.stream().map(detour -> detour.path).toList();
    }

    void restore(List<Detour> detours, List<int[]> paths) {
        for (int i = 0; i < detours.size(); i++) {
            tunnels.move(detours.get(i), paths.get(i));
        }
    }
}
