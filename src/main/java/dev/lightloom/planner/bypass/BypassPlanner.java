package dev.lightloom.planner.bypass;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.DraftLink;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Progress;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The stage for {@code protection: rsvp}: lays LSPs and bypasses over the IP links, and sizes the links for them. */
public final class BypassPlanner {
    /** How often links that cannot grow are given a twin. */
    private static final int WIDENINGS = 6;

    /** Beyond this many routers, a full search of the topology takes minutes, and still does not see the tunnels' loads. */
    private static final int LARGE_NETWORK = 30;

    private BypassPlanner() {}

    /**
     * What the topology stage is to solve: links that stay connected in every failure, with no alternates. It sees the
     * real rates where the IGP must carry them, and where they shape a new topology; otherwise it would grow or move
     * links for loads that never arise.
     */
    public static Inventory topologyTask(Inventory inventory, boolean repairing) {
        Design design = inventory.design();
        Inventory task = inventory.withDesign(new Design(
                design.topology(),
                design.method(),
                design.weights(),
                Design.Protection.NONE,
                design.priorityFraction(),
                design.restoreAll() || design.repairedFraction() > 0,
                design.failures(),
                design.opticalProtection(),
                design.alternates(),
                design.guarantee(),
                design.dualRouting(),
                repairing ? design.effort() : topologyEffort(inventory),
                design.seed()));
        return design.restoreAll() || (!repairing && design.topology() == Design.Topology.OPTIMIZE)
                ? task
                : task.withDemands(inventory.demands().stream()
                        .map(demand -> new Demand(demand.from(), demand.to(), 0))
                        .toList());
    }

    private static Design.Effort topologyEffort(Inventory inventory) {
        Design.Effort effort = inventory.design().effort();
        if (inventory.routers().size() <= LARGE_NETWORK) {
            return effort;
        }
        return effort == Design.Effort.THOROUGH ? Design.Effort.NORMAL : Design.Effort.QUICK;
    }

    /**
     * Plans the tunnels. Links are added or rerouted only where an LSP could not otherwise be protected or carried.
     *
     * @param topology the links of the topology stage, whose sizes are ignored
     * @param deployed what runs today: its links do not shrink, and its tunnels stay while they work
     * @throws FindingException if the scheme does not suit the graph, or the promise cannot be kept
     */
    public static Draft plan(Network network, Draft topology, @Nullable Draft deployed, Progress progress) {
        Draft running = Objects.requireNonNullElse(deployed, Draft.EMPTY);
        RsvpSettings.Scheme scheme = network.inventory().rsvp().scheme();
        Reinforcement reinforcement = new Reinforcement(network, scheme);
        Backbone backbone = reinforcement.reinforce(backbone(network, topology, running));
        TunnelDesign design = design(backbone, running, progress);
        for (int round = 0; round < WIDENINGS; round++) {
            Optional<TunnelDesign> wider = reinforcement.widen(design).map(links -> design(links, running, progress));
            if (wider.isEmpty()
                    || wider.get().bill().shortfallGbps() >= design.bill().shortfallGbps()) {
                break;
            }
            design = wider.get();
        }
        Breaches.throwIfAny(design);
        return design.draft();
    }

    private static TunnelDesign design(Backbone backbone, Draft running, Progress progress) {
        RsvpSettings.Scheme scheme = backbone.network().inventory().rsvp().scheme();
        try {
            return TunnelDesign.of(backbone, scheme, running, progress);
        } catch (FindingException e) {
            throw new FindingException("rsvp.scheme " + Keyword.of(scheme) + " does not suit these IP links: "
                    + e.getMessage() + ". Try rsvp.scheme: direct, or compare, which lists the schemes that apply.");
        }
    }

    static Backbone backbone(Network network, Draft topology, Draft running) {
        Map<Integer, DraftLink> predecessors = DeployedTunnels.predecessors(topology.links(), running);
        return new Backbone(
                network,
                IntStream.range(0, topology.links().size())
                        .mapToObj(position -> {
                            DraftLink old = predecessors.get(position);
                            return topology.links()
                                    .get(position)
                                    .withMembers(
                                            old == null ? "" : old.transceiver(), old == null ? 0 : old.lightpaths());
                        })
                        .toList());
    }
}
