package dev.lightloom.planner.optical;

import dev.lightloom.inventory.Design;
import dev.lightloom.support.Progress;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Runs {@link Breakout} in rounds: on shortest routes first, and then with detours. On a ring the best designs are often
 * regular, and a local search is slow to find those. So some rounds start from one in which every node has 1+1 links to
 * the nodes at the same distances.
 */
final class ProtectionSearch {
    private static final int ROUNDS = 20;
    private static final int ROUNDS_ON_SHORTEST_ROUTES = 8;
    private static final String TASK = "Placing 1+1 protection";
    private static final double WORK_AT_TWELVE_NODES = 3e8;

    private static final double LEAST_WORK = 1e6;
    private static final double MOST_WORK = 1.5e9;

    private final Mesh mesh;
    private final Optional<Ring> ring;
    private final SplittableRandom random;
    private final Breakout breakout;
    private final long roundWork;

    private ProtectionSearch(Mesh mesh, double share) {
        this.mesh = mesh;
        Design design = mesh.network().design();
        ring = Ring.of(mesh.network().inventory());
        random = new SplittableRandom(design.seed());
        breakout = new Breakout(mesh, random);
        double normal = WORK_AT_TWELVE_NODES * StrictMath.pow(mesh.size() / 12.0, 4) * share;
        roundWork = (long) (Math.max(LEAST_WORK, Math.min(MOST_WORK, normal) * mesh.effort()) / ROUNDS);
    }

    /** The search, after it has reached the lower bound or spent this share of its normal work. */
    static Breakout run(Mesh mesh, double share, Progress progress) {
        ProtectionSearch search = new ProtectionSearch(mesh, share);
        int shortest = LowerBound.of(mesh, true).map(LowerBound::links).orElse(0);
        int any = LowerBound.of(mesh, false).map(LowerBound::links).orElse(0);
        boolean detours =
                mesh.spans().stream().anyMatch(span -> span.carriages().stream().anyMatch(span::isDetour));
        for (int round = 0; round < ROUNDS; round++) {
            progress.report(TASK, (double) round / ROUNDS);
            boolean detouring = detours && round >= ROUNDS_ON_SHORTEST_ROUTES;
            search.breakout.allowDetours(detouring);
            search.round(round % (detouring ? 4 : 2) == 1, detouring ? any : shortest);
        }
        progress.report(TASK, 1);

        return search.breakout;
    }

    private void round(boolean regular, int bound) {
        if (meets(bound)) {
            return;
        }
        long start = breakout.work();
        boolean restarted = regular && ring.isPresent();
        if (restarted) {
            restartRegular(ring.orElseThrow());
        }
        boolean improved = true;
        // At the bound, the rest of the round can still take detours back.
        while (improved && !(meets(bound) && breakout.best().orElseThrow().detours() == 0)) {
            improved = (restarted && breakout.improve(start + roundWork / 3, true))
                    || breakout.improve(start + roundWork, false);
        }
    }

    private boolean meets(int bound) {
        return breakout.best()
                .filter(best -> best.protectedLinks() <= bound && mesh.hasEqualPrices())
                .isPresent();
    }

    /** Protects as many whole distances as would still be a new best. Long links make the better detecting routers. */
    private void restartRegular(Ring around) {
        int size = mesh.size();
        int allowed = breakout.best().map(best -> best.protectedLinks() - 1).orElse(size * size / 8);
        double[] appeal = IntStream.rangeClosed(0, size / 2)
                .mapToDouble(distance -> -distance * (1 + random.nextDouble()))
                .toArray();
        BitSet distances = new BitSet();
        for (int distance : IntStream.rangeClosed(1, size / 2)
                .boxed()
                .sorted(Comparator.comparingDouble(one -> appeal[one]))
                .toList()) {
            int links = 2 * distance == size ? size / 2 : size;
            if (links <= allowed) {
                distances.set(distance);
                allowed -= links;
            }
        }
        breakout.restart(index -> {
            Mesh.Span span = mesh.spans().get(index);
            int hops = around.clockwiseHops(mesh.site(span, 0), mesh.site(span, 1));
            return distances.get(Math.min(hops, size - hops))
                    ? Math.min(span.firstProtected(), span.carriages().size() - 1)
                    : 0;
        });
    }
}
