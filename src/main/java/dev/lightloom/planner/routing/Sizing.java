package dev.lightloom.planner.routing;

import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.Transceiver;

/** Chooses the transceiver type and the number of lightpaths that carry a link's need. It holds the last answer. */
public final class Sizing {
    /** Half of what the verifier forgives, so that rounding in either sum cannot make them disagree. */
    private static final double SLACK_GBPS = 5e-7;
    /** The shortfall of a link that no permitted transceiver can light. */
    private static final double UNLIT_GBPS = 1e5;

    private final Layout layout;
    private final Network network;
    private final double[] rates;
    private final double[] slotsGhz;
    private final boolean[][] hasPorts;
    private boolean lit;
    private int type;
    private int members;
    private double cost;
    private double shortfallGbps;

    public Sizing(Layout layout) {
        this.layout = layout;
        network = layout.network();
        rates = network.transceivers().stream()
                .mapToDouble(Transceiver::rateGbps)
                .toArray();
        slotsGhz = network.transceivers().stream()
                .mapToDouble(Transceiver::slotGhz)
                .toArray();
        hasPorts = new boolean[network.routerCount()][rates.length];
        for (int router = 0; router < hasPorts.length; router++) {
            for (int t = 0; t < rates.length; t++) {
                Router device = network.router(router);
                hasPorts[router][t] = device.ports().isEmpty()
                        || device.ports()
                                .containsKey(network.transceivers().get(t).name());
            }
        }
    }

    /** Takes the type that falls least short, then the cheapest, then the narrowest. A deployed link keeps its type while that will do. */
    public Sizing of(int link, double needGbps) {
        LinkTerms terms = layout.terms(link);
        lit = false;
        type = 0;
        members = 1;
        cost = 0;
        shortfallGbps = UNLIT_GBPS + needGbps;
        int only = terms.type() >= 0 ? terms.type() : layout.type(link);
        if (only >= 0) {
            consider(link, only, needGbps);
            return this;
        }
        LinkTerms.Deployed deployed = terms.deployed();
        if (deployed != null && deployed.type() >= 0) {
            consider(link, deployed.type(), needGbps);
            if (shortfallGbps == 0) {
                return this;
            }
        }
        for (int candidate = 0; candidate < rates.length; candidate++) {
            consider(link, candidate, needGbps);
        }
        return this;
    }

    private void consider(int link, int candidate, double needGbps) {
        int first = layout.tail(2 * link);
        int second = layout.head(2 * link);
        double each = layout.path(link).lightpathCost(candidate);
        int count = members(
                layout.terms(link),
                candidate,
                needGbps,
                Math.min(network.maxMembers(first, candidate), network.maxMembers(second, candidate)));
        if (count == 0
                || each == Double.POSITIVE_INFINITY
                || !hasPorts[first][candidate]
                || !hasPorts[second][candidate]) {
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
    private int members(LinkTerms terms, int candidate, double needGbps, int most) {
        if (terms.capacityGbps() > 0) {
            int count = (int) Math.round(terms.capacityGbps() / rates[candidate]);
            return count <= most && Math.abs(count * rates[candidate] - terms.capacityGbps()) < SLACK_GBPS ? count : 0;
        }
        LinkTerms.Deployed deployed = terms.deployed();
        int least = deployed != null && deployed.type() == candidate
                ? Math.max(deployed.members(), terms.minMembers())
                : terms.minMembers();
        return Math.min(most, Math.max(least, (int) Math.ceil((needGbps - SLACK_GBPS) / rates[candidate])));
    }

    /** Whether any permitted transceiver can light the link at all. */
    public boolean lit() {
        return lit;
    }

    public int type() {
        return type;
    }

    public int members() {
        return members;
    }

    public double cost() {
        return cost;
    }

    public double capacityGbps() {
        return members * rates[type];
    }

    public double spectrumGhz() {
        return members * slotsGhz[type];
    }

    /** How much of the need does not fit, because the capacity is stated or the bundle is full. */
    public double shortfallGbps() {
        return shortfallGbps;
    }
}
