package dev.lightloom.testing;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Plan;
import java.util.ArrayList;
import java.util.List;

/** A ring of routers in which each is joined to the next by parallel links, at any size and without a search. */
public final class Ladder {
    private Ladder() {}

    /** Link {@code l<i>-<k>} is the k-th of those from router {@code r<i>} to the next. Platforms take turns. */
    public static Inventory of(int routers, int parallel, List<String> platforms) {
        StringBuilder sites = new StringBuilder("sites:\n");
        StringBuilder fibers = new StringBuilder("fibers:\n");
        StringBuilder roadms = new StringBuilder("roadms:\n");
        StringBuilder devices = new StringBuilder("routers:\n");
        StringBuilder links = new StringBuilder("links:\n");
        for (int i = 0; i < routers; i++) {
            int next = (i + 1) % routers;
            sites.append("  s" + i + ": {}\n");
            fibers.append("  f" + i + ": {ends: [s" + i + ", s" + next + "], length_km: 80}\n");
            roadms.append("  roadm-" + i + ": {site: s" + i + ", platform: openroadm}\n");
            devices.append("  r" + i + ": {site: s" + i + ", platform: " + platforms.get(i % platforms.size()) + "}\n");
            for (int k = 0; k < parallel; k++) {
                links.append("  l" + i + "-" + k + ": {ends: [r" + i + ", r" + next + "], route: [f" + i + "]}\n");
            }
        }
        return Inventories.parse("format: 1\nname: ladder\ntransceivers: {t: {rate_gbps: 100, port_cost: 1}}\n" + sites
                + fibers + roadms + devices + links);
    }

    /** At each router, the k-th link forward falls back on the k-th link backward, and the other way round. */
    public static Plan planned(Inventory ladder) {
        int routers = ladder.routers().size();
        List<Alternate> alternates = new ArrayList<>();
        for (int i = 0; i < routers; i++) {
            for (int k = 0; k < ladder.links().size() / routers; k++) {
                String forward = "l" + i + "-" + k;
                String backward = "l" + (i + routers - 1) % routers + "-" + k;
                alternates.add(Plans.alternate("r" + i, forward, backward));
                alternates.add(Plans.alternate("r" + i, backward, forward));
            }
        }
        return Plans.of(ladder, alternates.toArray(Alternate[]::new));
    }
}
