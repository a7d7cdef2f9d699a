package dev.lightloom.planner.topology;

import dev.lightloom.inventory.Design;
import dev.lightloom.planner.routing.Network;

/** How much work a search gets. It grows with the network, up to a cap, and is never measured in seconds. */
final class Effort {
    private static final double PER_CUBED_ROUTER = 2.5e5;
    private static final double LEAST = 2e7;
    private static final double KNEE = 5e9;

    private Effort() {}

    /** The work of one chain that designs a network afresh. */
    static long toDesign(Network network) {
        double routers = network.routerCount();
        double ample = PER_CUBED_ROUTER * routers * routers * routers;
        double normal = ample <= KNEE ? ample : KNEE * StrictMath.pow(ample / KNEE, 0.4);
        boolean fixed = network.design().topology() == Design.Topology.FIXED;
        double factor =
                switch (network.design().effort()) {
                    // A large network needs more than a glance to leave its starting layout behind.
                    case QUICK -> routers < 20 ? 0.06 : 0.25;
                    case NORMAL -> 1;
                    case THOROUGH -> 3;
                };
        return (long) Math.max(LEAST, factor * (fixed ? Math.min(normal, KNEE) / 10 : normal));
    }

    /** The work of one chain that repairs a deployed network. */
    static long toRepair(Network network) {
        return (long) Math.max(LEAST, Math.min(toDesign(network) / 12.5, KNEE));
    }

    static int chains(Network network) {
        return network.design().effort() == Design.Effort.THOROUGH ? 4 : 2;
    }

    /** How many links a layout needs room for beyond those that it starts with. */
    static int room(Network network) {
        int routers = network.routerCount();
        return network.design().topology() == Design.Topology.FIXED
                ? 0
                : Math.min(routers * routers + routers, 16 * routers + 300);
    }
}
