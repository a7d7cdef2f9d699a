package dev.lightloom.planner.topology;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Prefix;
import dev.lightloom.inventory.Transceiver;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.Shortage;
import dev.lightloom.planner.routing.Drafts;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.OpticalPath;
import dev.lightloom.planner.routing.Sizing;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * How much of each countable resource a layout may use. These are sums; whether spectrum can really be assigned
 * only allocation can tell, so a budget that proved too generous is tightened and the search run again.
 */
public final class Budgets {
    private final Network network;
    private final int types;
    private final double[] limits;
    private final double[] units;
    private final int firstPort;
    private final int firstTypedPort;
    private final int firstAddDrop;
    private final int subnets;

    public Budgets(Network network) {
        this.network = network;
        Inventory inventory = network.inventory();
        types = network.transceivers().size();
        firstPort = network.plant().fiberCount();
        firstTypedPort = firstPort + network.routerCount();
        firstAddDrop = firstTypedPort + network.routerCount() * types;
        subnets = firstAddDrop + network.plant().siteCount();
        limits = new double[subnets + 1];
        units = new double[limits.length];
        Arrays.fill(limits, Double.POSITIVE_INFINITY);
        Arrays.fill(units, 1);
        for (int fiber = 0; fiber < firstPort; fiber++) {
            limits[fiber] = network.plant().usableGhz(fiber);
            units[fiber] = network.transceivers().stream()
                    .mapToDouble(Transceiver::slotGhz)
                    .min()
                    .orElse(1);
        }
        for (int router = 0; router < network.routerCount(); router++) {
            limits[firstPort + router] = network.router(router).maxPorts();
            for (int type = 0; type < types; type++) {
                limits[firstTypedPort + router * types + type] = network.router(router)
                        .portsFor(network.transceivers().get(type).name());
            }
        }
        inventory
                .roadms()
                .values()
                .forEach(roadm -> limits[firstAddDrop + network.plant().site(roadm.site())] = roadm.addDropPorts());
        Prefix pool = inventory.addressing().links();
        limits[subnets] = Math.scalb(1.0, pool.bits() - 1 - pool.length())
                + inventory.links().values().stream()
                        .filter(link -> link.subnet() != null && !pool.contains(link.subnet()))
                        .count();
    }

    /** Lowers the budgets of what ran out for this draft, and returns whether there was any to lower. */
    public boolean tighten(Draft draft, List<Shortage> shortages) {
        double[] used = tally(Drafts.toLayout(network, draft, true, 0), link -> 0);
        boolean lowered = false;
        for (Shortage shortage : shortages) {
            int resource =
                    switch (shortage.resource()) {
                        case SPECTRUM -> network.plant().fiber(shortage.place());
                        case ROUTER_PORTS -> firstPort + network.router(shortage.place());
                        case ADD_DROP_PORTS ->
                            firstAddDrop
                                    + network.plant()
                                            .site(requireNonNull(network.inventory()
                                                            .roadms()
                                                            .get(shortage.place()))
                                                    .site());
                        case ADDRESSES, BUNDLES, TUNNELS, CAPACITY -> -1;
                    };
            // A search that could not meet the old budget will not meet a lower one.
            if (resource >= 0 && used[resource] <= limits[resource]) {
                limits[resource] = used[resource] - shortage.missing();
                lowered = true;
            }
        }
        return lowered;
    }

    public double[] newTally() {
        return new double[limits.length];
    }

    public void count(Layout layout, int link, Sizing size, double[] used) {
        OpticalPath path = layout.path(link);
        for (int fiber : path.working()) {
            used[fiber] += size.spectrumGhz();
        }
        for (int fiber : path.protection()) {
            used[fiber] += size.spectrumGhz();
        }
        int routes = Math.min(1, path.working().length) + Math.min(1, path.protection().length);
        for (int arc = 2 * link; arc <= 2 * link + 1; arc++) {
            int router = layout.tail(arc);
            used[firstPort + router] += size.members();
            used[firstTypedPort + router * types + size.type()] += size.members();
            used[firstAddDrop + network.site(router)] += size.members() * routes;
        }
        used[subnets]++;
    }

    /** Roughly how many lightpaths too many a layout has, once its links are sized for their needs. */
    public double excess(Evaluator evaluator) {
        return excess(tally(evaluator.layout(), evaluator::needGbps));
    }

    private double[] tally(Layout layout, IntToDoubleFunction needGbps) {
        Sizing sizing = new Sizing(layout);
        double[] used = newTally();
        layout.links().forEach(link -> count(layout, link, sizing.of(link, needGbps.applyAsDouble(link)), used));
        return used;
    }

    /** Roughly how many lightpaths too many the tally holds. */
    public double excess(double[] used) {
        double excess = 0;
        for (int resource = 0; resource < limits.length; resource++) {
            if (used[resource] > limits[resource]) {
                excess += Math.ceil((used[resource] - limits[resource]) / units[resource]);
            }
        }
        return excess;
    }
}
