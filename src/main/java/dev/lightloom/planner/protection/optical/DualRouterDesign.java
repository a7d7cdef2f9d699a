package dev.lightloom.planner.protection.optical;

import dev.lightloom.inventory.Design;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.support.Progress;
import java.util.Optional;

/** The two regular designs for dual-router sites (section 2.3 of the dissertation): every two sites get two links. */
public final class DualRouterDesign {
    private DualRouterDesign() {}

    /**
     * The design that {@code design.dual_routing} asks for, sized for its traffic; empty if that is left to the search.
     *
     * @throws FindingException if the inventory does not suit it
     */
    public static Optional<Draft> of(Network network, Progress progress) {
        Design.DualRouting routing = network.search().dualRouting();
        if (routing == Design.DualRouting.SEARCH) {
            return Optional.empty();
        }

        DualSites sites = new DualSites(network);
        Draft draft = routing == Design.DualRouting.DIVERSE
                ? new DiverseRouting(sites).draft()
                : IdenticalRouting.draft(sites, progress);
        return Optional.of(Evaluator.of(Drafts.toLayout(network, draft, false, 0))
                .map(Evaluator::draft)
                .orElse(draft));
    }
}
