package dev.lightloom.planner.bypass;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.planner.routing.Fault;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Outage;
import dev.lightloom.planner.routing.Sizing;
import dev.lightloom.support.Figures;
import dev.lightloom.support.FindingException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says where and why a design breaks the promise, and what the operator can do about it. */
final class Breaches {
    private static final int MOST_SHOWN = 8;

    private final TunnelDesign design;
    private final Backbone backbone;
    private final Layout layout;
    private final Inventory inventory;
    private final Set<String> problems = new LinkedHashSet<>();
    private final Set<String> remedies = new LinkedHashSet<>();

    private Breaches(TunnelDesign design) {
        this.design = design;
        backbone = design.backbone();
        layout = backbone.layout();
        inventory = backbone.network().inventory();
    }

    static void throwIfAny(TunnelDesign design) {
        new Breaches(design).check();
    }

    private void check() {
        layout.links().forEach(this::checkDiversity);
        layout.links()
                .filter(link -> design.bill().size(link).shortfallGbps() > 0)
                .forEach(this::shortfall);
        if (inventory.design().guarantee() == Design.Guarantee.STRICT) {
            design.tunnels().losses().forEach(this::loss);
            if (problems.isEmpty()) {
                design.igp().listFaults().forEach(this::cutOff);
            }
        }
        if (!problems.isEmpty()) {
            throw new FindingException("found no RSVP-TE plan that keeps the promise. In the nearest:"
                    + problems.stream()
                            .limit(MOST_SHOWN)
                            .map(problem -> "\n  " + problem)
                            .collect(Collectors.joining())
                    + (problems.size() > MOST_SHOWN ? "\n  and " + (problems.size() - MOST_SHOWN) + " more" : "")
                    + "\nTry " + String.join("; or ", remedies) + ".");
        }
    }

    private void checkDiversity(int link) {
        ListedLink listed = layout.terms(link).listed();
        for (int other = link + 1; listed != null && other < layout.slotsInUse(); other++) {
            String id = backbone.links().get(other).id();
            if (listed.diverseFrom().contains(id) && layout.path(link).sharesRiskWith(layout.path(other))) {
                problems.add(
                        "links " + listed.name() + " and " + id + " must be diverse, but share a fiber or an SRLG");
                remedies.add("stating their routes");
            }
        }
    }

    private void shortfall(int link) {
        String name = "link " + backbone.links().get(link).id();
        Sizing size = design.bill().size(link);
        if (!size.lit()) {
            problems.add(
                    name + " has no transceiver that suits its route, its stated values and the ports of both routers");
            remedies.add("another transceiver or route");
            return;
        }
        problems.add(name + " must carry " + Figures.gbps(design.bill().needGbps(link)) + " " + busiestState(link)
                + ", and "
                + (layout.terms(link).capacityGbps() > 0 ? "its stated capacity is " : "its largest bundle has ")
                + Figures.gbps(size.capacityGbps()));
        remedies.add("more capacity");
        if (inventory.rsvp().scheme() != RsvpSettings.Scheme.DIRECT) {
            remedies.add("rsvp.scheme: direct, which moves tunnels to where there is room");
        }
        moreLinks();
    }

    private String busiestState(int link) {
        Loads loads = design.tunnels().loads();
        int arc = loads.peakGbps(2 * link) >= loads.peakGbps(2 * link + 1) ? 2 * link : 2 * link + 1;
        if (loads.normalGbps(arc) >= design.bill().needGbps(link)) {
            return "with nothing failed";
        }
        if (design.bill().convergedGbps(link) >= loads.peakGbps(arc)) {
            remedies.add("design.restore_all: false");
            return "once the IGP has converged";
        }
        remedies.add("a lower design.priority_fraction");
        int failure = IntStream.range(0, backbone.failureCount())
                .boxed()
                .max(Comparator.comparingDouble(one -> loads.repairingGbps(arc, one)))
                .orElseThrow();
        return "while " + backbone.failureNames(failure).get(0) + " is repaired";
    }

    private void loss(Tunnels.Loss loss) {
        Backbone.Failure failure = backbone.failure(loss.failure());
        String name = backbone.failureNames(loss.failure()).get(0);
        if (failure.deadRouter() == loss.trunk().tail()) {
            problems.add(name + ": LSPs for site "
                    + backbone.network().router(failure.deadRouter()).site()
                    + " end there, and no bypass can hand them to the site's other router");
            remedies.add("demands that name the site's routers");
        } else {
            int arc = loss.facility().arc;
            problems.add(name + ": " + backbone.routerName(layout.tail(arc)) + " has no bypass for link "
                    + backbone.linkOf(arc).id() + ", because " + reason(loss, failure));
            moreLinks();
        }
        remedies.add("design.guarantee: best-effort, to protect what can be and list the rest");
    }

    private String reason(Tunnels.Loss loss, Backbone.Failure failure) {
        Facility facility = loss.facility();
        int router = layout.tail(facility.arc);
        PathSearch.Toll alive = (previous, arc) -> failure.takesDown(arc) ? PathSearch.BARRED : 1;
        PathSearch unlimited = PathSearch.forLsps(backbone);
        int merge = failure.deadRouter() == facility.merge ? beyond(loss) : facility.merge;
        if (unlimited.cheapest(router, merge, alive).length == 0) {
            return "no IP links are left from there to " + backbone.routerName(merge);
        }
        Facility free = new Facilities(backbone, RsvpSettings.Scheme.PURE_FRR).guarding(facility.arc, beyond(loss));
        if (!free.exposed.get(loss.failure())) {
            remedies.add("a higher rsvp.max_bypass_hops or rsvp.max_bypass_latency_ms");
            return "every safe path to " + backbone.routerName(merge) + " is beyond the limit on hops or latency";
        }
        return "every path to " + backbone.routerName(merge)
                + " that outlives this failure shares another risk with the link";
    }

    /** The LSP's next-next hop, or its tail. */
    private int beyond(Tunnels.Loss loss) {
        int[] path = design.tunnels().path(loss.trunk());
        return Arrays.stream(path)
                .dropWhile(arc -> arc != loss.facility().arc)
                .limit(2)
                .map(layout::head)
                .reduce((next, last) -> last)
                .orElseThrow();
    }

    private void cutOff(Fault fault) {
        problems.add(new Outage(layout)
                        .name(
                                fault.failure(),
                                link -> backbone.links().get(link).id()) + ": no IP links are left between "
                + backbone.routerName(fault.router()) + " and "
                + backbone.network().traffic().name(fault.destination()));
        moreLinks();
        remedies.add("design.guarantee: best-effort, to protect what can be and list the rest");
    }

    private void moreLinks() {
        remedies.add(
                inventory.design().topology() == Design.Topology.FIXED
                        ? "design.topology: optimize, to let links be added"
                        : "listing more links");
    }
}
