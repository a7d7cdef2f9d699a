package dev.lightloom.planner;

import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.optical.DualRouterDesign;
import dev.lightloom.planner.optical.FewestProtected;
import dev.lightloom.planner.published.NetDesign;
import dev.lightloom.planner.published.RestorationMethod;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.topology.AnnealedDesign;
import dev.lightloom.planner.topology.Budgets;
import dev.lightloom.planner.topology.Repair;
import dev.lightloom.planner.topology.TopologySearch;
import dev.lightloom.support.Progress;
import java.util.Optional;

/** Chooses how to design a network that does not exist yet: by the method asked for, or by a special one where the network has its structure. */
final class FreshDesign implements TopologySearch {
    @Override
    public Layout design(Network network, Budgets budgets, Progress progress) {
        Optional<Draft> regular = DualRouterDesign.of(network.inventory(), progress);
        if (regular.isPresent()) {
            return Repair.of(network, budgets, regular.get(), progress);
        }
        return switch (network.design().method()) {
            case ANNEAL -> anneal(network, budgets, progress);
            case NETDESIGN -> new NetDesign().design(network, budgets, progress);
            case REMOVE -> RestorationMethod.REMOVE.design(network, budgets, progress);
            case ADD -> RestorationMethod.ADD.design(network, budgets, progress);
            case FIXED_ROUTES -> RestorationMethod.FIXED.design(network, budgets, progress);
        };
    }

    /** A full mesh has a search of its own for the fewest 1+1 links. Where capacity is open too, the cheaper result wins. */
    private static Layout anneal(Network network, Budgets budgets, Progress progress) {
        Optional<Layout> fewestProtected = FewestProtected.design(network.inventory(), progress)
                .map(draft -> Repair.of(network, budgets, draft, progress));
        double toBeat =
                fewestProtected.map(layout -> Acceptance.cost(layout, budgets)).orElse(Double.POSITIVE_INFINITY);
        if (Double.isFinite(toBeat) && FewestProtected.isWholeProblem(network.inventory())) {
            return fewestProtected.orElseThrow();
        }
        Layout general = new AnnealedDesign().design(network, budgets, progress);
        return fewestProtected
                .filter(layout -> toBeat < Acceptance.cost(general, budgets))
                .orElse(general);
    }
}
