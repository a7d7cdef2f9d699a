package dev.lightloom.planner.topology;

import dev.lightloom.inventory.Design;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.search.Effort;

/** How much work a search for links gets. It grows with the network, ever more slowly. */
public final class Workload {
    private static final double PER_CUBED_ROUTER = 2.5e5;
    private static final double LEAST = 2e7;
    private static final double KNEE = 2.5e8;
    private static final double MOST_FOR_FIXED_LINKS = 5e8;
    private static final double FREE_OVER_FIXED_LINKS = 10;
    private static final double DESIGN_OVER_REPAIR = 9;

    /** Few moves leave every computed repair working. */
    private static final double SEGMENTS_OVER_ALTERNATES = 1.8;

    /** Each move of a search with an overlay costs as much as many others. */
    private static final double MENDING_OVER_REPAIR = 4;

    /** Below this many routers, or a few times as many fixed links, a network is soon seen through. */
    private static final int FEW_CHOICES = 5;

    /** A network of this many routers needs more than a glance to leave its starting layout behind. */
    private static final int LARGE = 20;

    private static final int FEWEST_TO_FORECAST = 10;

    private static final double LEAST_SHARE_IF_LARGE = 0.25;
    private static final int USUAL_CHAINS = 2;

    /** With the chain, they fill 16 cores. */
    private static final int MOST_SCOUTS = 15;

    private static final int PATHS_OF_ALL_SCOUTS = 1_000_000;

    private Workload() {}

    /** The work of one chain that designs a network afresh. */
    static long toDesign(Network network) {
        double routers = network.routerCount();
        double ample = PER_CUBED_ROUTER * routers * routers * routers;
        double normal = ample <= KNEE ? ample : KNEE * StrictMath.pow(ample / KNEE, 0.53);
        double share = Math.max(
                isLarge(network) ? LEAST_SHARE_IF_LARGE : 0,
                Effort.scaled(network.search(), USUAL_CHAINS) / chains(network));
        return (long) Math.max(
                LEAST,
                share
                        * (network.usesSegments() ? SEGMENTS_OVER_ALTERNATES : 1)
                        * (network.search().mayAddLinks()
                                ? normal
                                : Math.min(ample / FREE_OVER_FIXED_LINKS, MOST_FOR_FIXED_LINKS)));
    }

    /** The work of one chain that repairs a deployed network. */
    static long toRepair(Network network) {
        return (long) Math.max(LEAST, toDesign(network) / DESIGN_OVER_REPAIR);
    }

    /** The work of one chain that mends a near miss. */
    static long toMend(Network network) {
        double choices = network.search().mayAddLinks()
                ? network.routerCount()
                : network.inventory().links().size() / 4.0;
        double share = Math.min(1, choices / FEW_CHOICES);
        return (long) (share * share * MENDING_OVER_REPAIR * toRepair(network));
    }

    static boolean isLarge(Network network) {
        return network.routerCount() >= LARGE;
    }

    /** Among so few links a move changes every need, and a forecast turns down too many good ones. */
    static Evaluator.Approach approach(Network network) {
        return network.routerCount() < FEWEST_TO_FORECAST ? Evaluator.Approach.STEPWISE : Evaluator.Approach.FORECAST;
    }

    static int chains(Network network) {
        return network.search().effort() == Design.Effort.THOROUGH ? 2 * USUAL_CHAINS : USUAL_CHAINS;
    }

    /** None for a small network. Each holds the shortest paths between all routers, so a very large one gets fewer. */
    static int scouts(Network network) {
        int routers = network.routerCount();
        return isLarge(network)
                ? Math.max(USUAL_CHAINS, Math.min(MOST_SCOUTS, PATHS_OF_ALL_SCOUTS / routers / routers))
                : 0;
    }

    /** How many links a layout needs room for beyond those that it starts with. */
    public static int room(Network network) {
        int routers = network.routerCount();
        return network.search().mayAddLinks() ? Math.min(routers * routers + routers, 16 * routers + 300) : 0;
    }
}
