package dev.lightloom.planner.protection.rsvp;

import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.search.Annealer;
import dev.lightloom.planner.search.Effort;
import dev.lightloom.planner.search.Metropolis;
import dev.lightloom.planner.search.Searchable;
import dev.lightloom.support.Progress;
import java.util.List;
import java.util.SplittableRandom;

/** The direct scheme: anneals the paths of the bypasses that are not deployed, so that failures share spare capacity. */
final class SharingSearch implements Searchable {
    private static final String TASK = "Routing bypasses";
    private static final int STEPS_PER_BYPASS = 300;
    private static final long MOST_STEPS_TIMES_ARCS = 20_000_000;
    private static final int STEPS_PER_REPORT = 1024;

    /** Temperatures, as shares of what the average bypass carries. */
    private static final double HOT = 3;

    private static final double COLD = 0.02;

    private final List<BypassRoute> free;
    private final BypassMoves moves;
    private final Progress progress;
    private BypassMoves.Snapshot best;

    /** Both are measured from the start. */
    private double energy;

    private double leastEnergy;
    private double rise;
    private long steps;

    private SharingSearch(List<BypassRoute> free, BypassMoves moves, Progress progress) {
        this.free = free;
        this.moves = moves;
        this.progress = progress;
        best = new BypassMoves.Snapshot(free);
    }

    static void run(TunnelLoads tunnels, BypassMoves moves, SplittableRandom random, Progress progress) {
        double share = tunnels.loads().share();
        List<BypassRoute> free = tunnels.bypasses().stream()
                .filter(bypass ->
                        !tunnels.facilities().kept().containsKey(bypass.facility) && share * bypass.mostGbps() > 0)
                .toList();
        if (free.isEmpty()) {
            return;
        }
        Layout layout = tunnels.topology().layout();
        double meanGbps = share
                * free.stream().mapToDouble(BypassRoute::mostGbps).average().orElseThrow();
        long normal =
                Math.min((long) STEPS_PER_BYPASS * free.size(), MOST_STEPS_TIMES_ARCS / Arcs.count(layout.linkCount()));
        SharingSearch search = new SharingSearch(free, moves, progress);
        new Annealer(
                        (long) Effort.scaled(layout.network().search(), (double) normal),
                        meanGbps * HOT,
                        meanGbps * COLD,
                        1)
                .run(search, random);
        search.best.restore(tunnels);
        progress.report(TASK, 1);
    }

    @Override
    public void adapt(double done) {
        if (steps % STEPS_PER_REPORT == 0) {
            progress.report(TASK, done);
        }
    }

    @Override
    public boolean propose(Metropolis test) {
        steps++;
        rise = moves.any(free);
        return rise <= test.allowance();
    }

    @Override
    public void keep() {
        energy += rise;
        if (energy < leastEnergy - 1e-9) {
            leastEnergy = energy;
            best = new BypassMoves.Snapshot(free);
        }
    }

    @Override
    public void undo() {
        moves.undo();
    }

    @Override
    public long work() {
        return steps;
    }
}
