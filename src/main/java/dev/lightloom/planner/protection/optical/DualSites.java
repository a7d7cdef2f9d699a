package dev.lightloom.planner.protection.optical;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import dev.lightloom.planner.model.DraftLink;
import dev.lightloom.planner.model.LinkNames;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.OpticalPath;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/** A network in which every site with routers has two. Sites are numbered in ring order, or else in name order. */
final class DualSites {
    private final Network network;
    private final List<List<Router>> routers;
    private final double[][] gbps;
    private final LinkNames names;

    DualSites(Network network) {
        this.network = network;
        Inventory inventory = network.inventory();
        List<String> sites = new ArrayList<>(inventory.routers().values().stream()
                .map(Router::site)
                .distinct()
                .sorted()
                .toList());
        Ring.of(inventory).ifPresent(ring -> sites.sort(Comparator.comparingInt(ring::position)));
        routers = sites.stream().map(inventory::routersAt).toList();
        if (!inventory.design().search().mayAddLinks()) {
            throw refusal("adds links, so it needs design.topology: optimize");
        }
        routers.stream().filter(pair -> pair.size() != 2).findFirst().ifPresent(pair -> {
            throw refusal("needs two routers at every site that has any, and "
                    + pair.get(0).site() + " has one");
        });
        gbps = new double[sites.size()][sites.size()];
        ToIntFunction<String> site =
                endpoint -> sites.indexOf(inventory.routersAt(endpoint).get(0).site());
        inventory
                .demands()
                .forEach(demand -> gbps[site.applyAsInt(demand.from())][site.applyAsInt(demand.to())] += demand.gbps());
        names = new LinkNames(inventory, List.of());
    }

    Network network() {
        return network;
    }

    int count() {
        return routers.size();
    }

    /** The site's first (0) or second (1) router. */
    Router router(int site, int which) {
        return routers.get(site).get(which);
    }

    int number(int site, int which) {
        return network.router(router(site, which).name());
    }

    double gbps(int from, int to) {
        return from == to ? 0 : gbps[from][to];
    }

    /** A new link, with its transceivers still open. */
    DraftLink link(Router first, Router second, OpticalPath path) {
        Ends ends = new Ends(first.name(), second.name());
        int start = network.plant().site(first.site());
        return new DraftLink(
                names.next(ends),
                ends,
                Design.UNIFORM_WEIGHT,
                path.routeFrom(start),
                path.protectionRouteFrom(start),
                "",
                0);
    }

    FindingException refusal(String cause) {
        return new FindingException("design.dual_routing: "
                + Keyword.of(network.search().dualRouting()) + " " + cause + "; 'search' takes any network");
    }

    FindingException noRoute(int site, int other) {
        return refusal("links every two sites, but no route between "
                + router(site, 0).site() + " and " + router(other, 0).site() + " can carry a link");
    }
}
