package dev.lightloom.planner;

import dev.lightloom.planner.baselines.Baselines;
import dev.lightloom.planner.constraints.Appraisal;
import dev.lightloom.planner.constraints.IgpLoading;
import dev.lightloom.planner.constraints.Overlay;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.protection.optical.DualRouterDesign;
import dev.lightloom.planner.protection.optical.FewestProtected;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.topology.AnnealedDesign;
import dev.lightloom.planner.topology.Carryover;
import dev.lightloom.planner.topology.Repair;
import dev.lightloom.planner.topology.TopologySearch;
import dev.lightloom.support.Progress;
import java.util.Optional;

/** Designs a network that does not exist yet: by the method asked for, or by a special one where the network has its structure. */
final class FreshDesign implements TopologySearch {
    private TopologySearch chosen = new AnnealedDesign();

    @Override
    public Layout design(Network network, Ledger limits, Progress progress) {
        Optional<TopologySearch> special = DualRouterDesign.of(network, progress)
                .map(pattern -> completing(network, pattern))
                .or(() -> Baselines.topology(network.search().method()));
        if (special.isPresent()) {
            chosen = special.get();
            return chosen.design(network, limits, progress);
        }
        // A full mesh has a search of its own for the fewest 1+1 links. Where capacity is open too, the better result
        // wins.
        Optional<Appraisal> fewestProtected = FewestProtected.design(network.inventory(), progress)
                .map(mesh -> appraised(completing(network, mesh).design(network, limits, progress), limits))
                .filter(found -> found.score().feasible());
        if (fewestProtected.isPresent() && FewestProtected.isWholeProblem(network.inventory())) {
            return fewestProtected.get().loading().layout();
        }
        Layout general = chosen.design(network, limits, progress);
        return fewestProtected
                .filter(found -> found.score().beats(appraised(general, limits).score()))
                .map(found -> found.loading().layout())
                .orElse(general);
    }

    @Override
    public Optional<Layout> mend(Layout nearMiss, Overlay later, Ledger limits, Progress progress) {
        return chosen.mend(nearMiss, later, limits, progress);
    }

    /** A regular design is treated like a deployed one: it is changed only as far as the promise needs. */
    private static TopologySearch completing(Network network, Draft regular) {
        return new Repair(network, Carryover.of(network, regular));
    }

    private static Appraisal appraised(Layout layout, Ledger limits) {
        return Appraisal.of(IgpLoading.of(layout), limits);
    }
}
