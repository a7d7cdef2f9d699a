package dev.lightloom.planner.protection.optical;

import dev.lightloom.support.Progress;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Runs {@link ConstraintWeighting} in stages: on shortest routes first, and then with detours. The best designs for a ring are often
 * regular, and a local search is slow to find those, so each time it also tries the designs that a rotation keeps.
 */
public final class ProtectionSearch {
    private static final String TASK = "Placing 1+1 protection";
    private static final double WORK_AT_TWELVE_NODES = 3e8;
    private static final double LEAST_WORK = 5e7;
    private static final double MOST_WORK = 1e9;

    /** @param share of all the work */
    private record Stage(boolean symmetric, boolean detours, double share) {}

    private static final List<Stage> STAGES = List.of(
            new Stage(false, false, 0.02),
            new Stage(true, false, 0.13),
            new Stage(false, false, 0.3),
            new Stage(true, true, 0.15),
            new Stage(false, true, 0.4));

    private final Mesh mesh;
    private final SplittableRandom random;
    private final ConstraintWeighting free;
    private final List<Symmetry> rotations;
    private final boolean equalPrices;

    private ProtectionSearch(Mesh mesh) {
        this.mesh = mesh;
        random = new SplittableRandom(mesh.network().search().seed());
        free = new ConstraintWeighting(mesh, Symmetry.identity(mesh), random);
        rotations = Symmetry.rotations(mesh);
        equalPrices = mesh.hasEqualPrices();
    }

    /** The search, after it has reached the lower bound or spent this share of its normal work. */
    public static ConstraintWeighting run(Mesh mesh, double share, Progress progress) {
        ProtectionSearch search = new ProtectionSearch(mesh);
        double normal = WORK_AT_TWELVE_NODES * StrictMath.pow(mesh.size() / 12.0, 4) * share;
        double work = Math.max(LEAST_WORK, Math.min(MOST_WORK, normal) * mesh.effort());
        double done = 0;
        for (Stage stage : STAGES) {
            progress.report(TASK, done);
            search.run(stage, (long) (work * stage.share()));
            done += stage.share();
        }
        progress.report(TASK, 1);
        return search.free;
    }

    private void run(Stage stage, long work) {
        int bound = LowerBound.of(mesh, !stage.detours()).map(LowerBound::links).orElse(0);
        if (!stage.symmetric()) {
            descend(free, stage, work, bound);
            return;
        }
        for (Symmetry rotation : rotations) {
            if (!meets(free, bound)) {
                ConstraintWeighting regular = new ConstraintWeighting(mesh, rotation, random);
                regular.mustBeat(free);
                descend(regular, stage, work / rotations.size(), bound);
                regular.best().ifPresent(free::adopt);
            }
        }
    }

    private void descend(ConstraintWeighting search, Stage stage, long work, int bound) {
        search.allowDetours(stage.detours());
        long limit = search.work() + work;
        boolean improved = true;
        while (improved && !meets(search, bound)) {
            improved = search.improve(limit);
        }
        // At the bound, a little more work takes back the detours that are not needed.
        limit = Math.min(limit, search.work() + work / 4);
        while (improved && search.best().filter(best -> best.detours() > 0).isPresent()) {
            improved = search.improve(limit);
        }
    }

    private boolean meets(ConstraintWeighting search, int bound) {
        return equalPrices
                && search.best().filter(best -> best.protectedLinks() <= bound).isPresent();
    }
}
