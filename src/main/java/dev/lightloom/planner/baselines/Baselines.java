package dev.lightloom.planner.baselines;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.inventory.WeightSettings;
import dev.lightloom.planner.baselines.bypass.CyclePaths;
import dev.lightloom.planner.baselines.topology.NetDesign;
import dev.lightloom.planner.baselines.topology.RestorationMethod;
import dev.lightloom.planner.baselines.weights.CoverageIlp;
import dev.lightloom.planner.baselines.weights.PaperAnnealing;
import dev.lightloom.planner.protection.rsvp.BypassRouting;
import dev.lightloom.planner.topology.TopologySearch;
import dev.lightloom.planner.weights.WeightMethod;
import java.util.Optional;

/** The papers' methods, by the inventory's names for them. The planner knows them through this class alone. */
public final class Baselines {
    private Baselines() {}

    /** Empty for Lightloom's own method. */
    public static Optional<TopologySearch> topology(Design.Method method) {
        return switch (method) {
            case ANNEAL -> Optional.empty();
            case NETDESIGN -> Optional.of(new NetDesign());
            case REMOVE -> Optional.of(RestorationMethod.REMOVE);
            case ADD -> Optional.of(RestorationMethod.ADD);
            case FIXED_ROUTES -> Optional.of(RestorationMethod.FIXED);
        };
    }

    public static WeightMethod weights(WeightSettings.Method method) {
        return switch (method) {
            case SEARCH -> WeightMethod.SEARCH;
            case ANNEALING ->
                (problem, start, progress) -> new WeightMethod.Proposal(PaperAnnealing.run(problem, start), null);
            case ILP -> (problem, start, progress) -> CoverageIlp.solve(problem, start);
        };
    }

    public static BypassRouting bypasses(RsvpSettings.Scheme scheme) {
        return switch (scheme) {
            case DIRECT, PURE_FRR -> BypassRouting.shortest(scheme);
            default -> new BypassRouting(scheme, (topology, lsps) -> new CyclePaths(topology, scheme, lsps));
        };
    }
}
