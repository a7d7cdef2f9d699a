package dev.lightloom.planner.resources;

import dev.lightloom.inventory.Transceiver;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.LinkTerms;
import dev.lightloom.planner.model.Network;
import java.util.stream.IntStream;

/** Chooses the transceiver type and the number of lightpaths that carry a link's need. One thread may use it. */
public final class Sizing {
    /** Half of what the verifier forgives, so that rounding in either sum cannot make them disagree. */
    public static final double SLACK_GBPS = 5e-7;
    /** The shortfall of a link that no permitted transceiver can light. */
    private static final double UNLIT_GBPS = 1e5;

    private final Layout layout;

    private final double[] rates;
    private final double[] slotsGhz;
    private final int[][] maxMembers;
    private boolean lit;
    private int type;
    private int members;
    private double cost;
    private double shortfallGbps;

    public Sizing(Layout layout) {
        this.layout = layout;
        Network network = layout.network();
        rates = network.transceivers().stream()
                .mapToDouble(Transceiver::rateGbps)
                .toArray();
        slotsGhz = network.transceivers().stream()
                .mapToDouble(Transceiver::slotGhz)
                .toArray();
        maxMembers = IntStream.range(0, network.routerCount())
                .mapToObj(router -> network.transceivers().stream()
                        .mapToInt(network.router(router)::maxMembers)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Takes the type that falls least short, then the cheapest, then the narrowest. A deployed link keeps its type
     * while that will do, and does not shrink, unless the search insists on a type. */
    public Bundle of(int link, double needGbps) {
        LinkTerms terms = layout.terms(link);
        if (terms.isCircuit()) {
            double missing = needGbps - SLACK_GBPS > terms.capacityGbps() ? needGbps - terms.capacityGbps() : 0;
            return new Bundle(needGbps, true, -1, 1, 0, terms.capacityGbps(), missing);
        }
        choose(link, needGbps);
        return new Bundle(
                needGbps, lit, type, members, cost, rates.length == 0 ? 0 : members * rates[type], shortfallGbps);
    }

    /** The largest of the bundles that cost less than this one, if it would do for so much less need; otherwise the same one. */
    public Bundle stepBelow(int link, Bundle bundle, double lessGbps) {
        Bundle below = bundle.cost() <= layout.path(link).leastCost() ? bundle : of(link, bundle.needGbps() - lessGbps);
        Bundle found = bundle;
        while (below.cost() < bundle.cost() && below.shortfallGbps() == 0) {
            found = below;
            below = of(link, found.capacityGbps() + 2 * SLACK_GBPS);
        }
        return found;
    }

    private void choose(int link, double needGbps) {
        LinkTerms terms = layout.terms(link);
        lit = false;
        type = 0;
        members = 1;
        cost = 0;
        shortfallGbps = UNLIT_GBPS + needGbps;
        int only = terms.type() >= 0 ? terms.type() : layout.type(link);
        if (only >= 0) {
            consider(link, only, needGbps);
            return;
        }
        LinkTerms.Deployed deployed = terms.deployed();
        if (deployed != null && deployed.type() >= 0) {
            consider(link, deployed.type(), needGbps);
            if (shortfallGbps == 0) {
                return;
            }
        }
        for (int candidate = 0; candidate < rates.length; candidate++) {
            consider(link, candidate, needGbps);
        }
    }

    private void consider(int link, int candidate, double needGbps) {
        int first = layout.first(link);
        int second = layout.second(link);
        double each = layout.path(link).lightpathCost(candidate);
        int count = members(
                link, candidate, needGbps, Math.min(maxMembers[first][candidate], maxMembers[second][candidate]));
        if (count == 0 || each == Double.POSITIVE_INFINITY) {
            return;
        }
        double missing = needGbps - SLACK_GBPS > count * rates[candidate] ? needGbps - count * rates[candidate] : 0;
        double price = count * each;
        boolean better = missing != shortfallGbps
                ? missing < shortfallGbps
                : price != cost ? price < cost : count * slotsGhz[candidate] < members * slotsGhz[type];
        if (better) {
            lit = true;
            type = candidate;
            members = count;
            cost = price;
            shortfallGbps = missing;
        }
    }

    /** 0 if no bundle of this type has the stated capacity. */
    private int members(int link, int candidate, double needGbps, int most) {
        LinkTerms terms = layout.terms(link);
        if (terms.capacityGbps() > 0) {
            int count = (int) Math.round(terms.capacityGbps() / rates[candidate]);
            return count <= most && Math.abs(count * rates[candidate] - terms.capacityGbps()) < SLACK_GBPS ? count : 0;
        }
        LinkTerms.Deployed deployed = terms.deployed();
        int least = deployed != null && deployed.type() == candidate && layout.type(link) < 0
                ? Math.max(deployed.members(), terms.minMembers())
                : terms.minMembers();
        return Math.min(most, Math.max(least, (int) Math.ceil((needGbps - SLACK_GBPS) / rates[candidate])));
    }
}
