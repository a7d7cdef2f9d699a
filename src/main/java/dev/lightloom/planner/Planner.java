package dev.lightloom.planner;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.bypass.BypassPlanner;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.ShortageException;
import dev.lightloom.planner.routing.Drafts;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.services.ServicePlanner;
import dev.lightloom.planner.topology.Budgets;
import dev.lightloom.planner.topology.Repair;
import dev.lightloom.planner.weights.WeightPlanner;
import dev.lightloom.support.Progress;
import org.jspecify.annotations.Nullable;

/** The whole pipeline: links and alternates, weights, tunnels, services, and then the physical values. */
public final class Planner {
    /** How often the design is tried again after allocation found a resource short. */
    private static final int RETRIES = 3;

    private final Inventory inventory;
    private final Network network;
    private final Budgets budgets;
    private final Progress progress;

    public Planner(Inventory inventory, Progress progress) {
        this.inventory = inventory;
        this.progress = progress;
        network = new Network(inventory);
        budgets = new Budgets(network);
    }

    /** Designs a network that does not exist yet. */
    public Plan design() {
        return plan(null, null);
    }

    /** Changes a deployed plan as little as the inventory allows. */
    public Plan repair(Plan deployed) {
        return plan(Draft.of(deployed), deployed);
    }

    /** Designs afresh, keeping the addresses, ports and frequencies of what survives from the deployed plan. */
    public Plan redesign(Plan deployed) {
        return plan(null, deployed);
    }

    private Plan plan(@Nullable Draft start, @Nullable Plan previous) {
        for (int retry = 0; ; retry++) {
            Draft draft = forDemands(start == null ? null : ServicePlanner.withoutServices(inventory, start));
            try {
                return Allocator.allocate(inventory, ServicePlanner.admit(network, draft, start, previous), previous);
            } catch (ShortageException e) {
                if (retry == RETRIES || !budgets.tighten(draft, e.shortages())) {
                    throw e;
                }
            }
        }
    }

    private Draft forDemands(@Nullable Draft deployed) {
        if (inventory.design().protection() == Design.Protection.RSVP) {
            return BypassPlanner.plan(network, linksForTunnels(deployed), deployed, progress);
        }
        return Acceptance.of(layout(network, deployed), deployed != null);
    }

    /** The links over which RSVP-TE tunnels are then routed. Their sizes are not final. */
    public Draft linksForTunnels(@Nullable Draft deployed) {
        Network task = new Network(BypassPlanner.topologyTask(inventory, deployed != null));
        return Drafts.of(Evaluator.of(layout(task, deployed)).orElseThrow());
    }

    /** The links of a fresh design, before any weight is optimized. */
    public Layout topology() {
        return topology(network, null);
    }

    private Layout layout(Network task, @Nullable Draft deployed) {
        return WeightPlanner.plan(topology(task, deployed), budgets, deployed, progress, progress::note);
    }

    private Layout topology(Network task, @Nullable Draft deployed) {
        return deployed == null
                ? new FreshDesign().design(task, budgets, progress)
                : Repair.of(task, budgets, deployed, progress);
    }
}
