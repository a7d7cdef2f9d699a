package dev.lightloom.planner.protection.rsvp;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.planner.constraints.Breaches;
import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import java.util.Arrays;

/** Says why an LSP is lost, and what the operator can do about it. */
final class LossCauses {
    private final TunnelLoads tunnels;
    private final TeTopology topology;
    private final Layout layout;
    private final Network network;
    private final Breaches breaches;
    private final String[] linkNames;
    private final Facilities unlimited;

    LossCauses(TunnelLoads tunnels, Breaches breaches) {
        this.tunnels = tunnels;
        this.breaches = breaches;
        topology = tunnels.topology();
        layout = topology.layout();
        network = layout.network();
        linkNames = Drafts.names(layout);
        unlimited = new Facilities(topology, RsvpSettings.Scheme.PURE_FRR);
    }

    void explain(TunnelLoads.Loss loss) {
        String failure = topology.name(loss.failure(), linkNames) + ": ";
        int arc = loss.facility().arc;
        Router holder = network.router(layout.tail(arc));
        String link = "link " + linkNames[linkOf(arc)];
        if (topology.deadRouter(loss.failure()) == loss.demand().tail()) {
            breaches.add(
                    failure + "LSPs for site "
                            + network.router(loss.demand().tail()).site()
                            + " end there, and no bypass can hand them to the site's other router",
                    "demands that name the site's routers");
        } else if (loss.facility().exposed.get(loss.failure())) {
            breaches.add(
                    failure + holder.name() + " has no bypass for " + link + ", because " + reason(loss),
                    Breaches.moreLinks(network.search()));
        } else {
            breaches.add(
                    failure + holder.name() + " may protect " + link
                            + " with a bypass that is meant for another link and fails too, since "
                            + holder.platform().name() + " binds none to an interface",
                    Breaches.moreLinks(network.search()));
        }
    }

    private String reason(TunnelLoads.Loss loss) {
        Facility facility = loss.facility();
        int merge = topology.deadRouter(loss.failure()) == facility.merge ? beyond(loss) : facility.merge;
        if (unlimited
                        .search()
                        .shortest(
                                layout.tail(facility.arc),
                                merge,
                                topology.effect(loss.failure()).downLinks())
                        .length
                == 0) {
            return "no IP links are left from there to " + network.routerName(merge);
        }
        if (!unlimited.guarding(facility.arc, beyond(loss)).exposed.get(loss.failure())) {
            breaches.advise("a higher rsvp.max_bypass_hops or rsvp.max_bypass_latency_ms");
            return "every safe path to " + network.routerName(merge) + " is beyond the limit on hops or latency";
        }
        return "every path to " + network.routerName(merge)
                + " that outlives this failure shares another risk with the link";
    }

    /** The LSP's next-next hop, or its tail. */
    private int beyond(TunnelLoads.Loss loss) {
        return Arrays.stream(tunnels.path(loss.demand()))
                .dropWhile(arc -> arc != loss.facility().arc)
                .limit(2)
                .map(layout::head)
                .reduce((next, last) -> last)
                .orElseThrow();
    }
}
