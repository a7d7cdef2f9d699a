package dev.lightloom.planner.bypass;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.Router;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.DraftLink;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.LinkNames;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.OpticalPath;
import dev.lightloom.planner.routing.RouteCatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The changes to the IP links that might give a bypass where there is none, as far as the inventory allows them. */
final class LinkChanges {
    /** Links to add, or to put in the place of those with the same ids. */
    record Change(List<DraftLink> links, double price) {
        List<DraftLink> appliedTo(List<DraftLink> old) {
            Map<String, DraftLink> byId = Draft.of(old, List.of()).linksById();
            links.forEach(link -> byId.put(link.id(), link));
            return List.copyOf(byId.values());
        }
    }

    private static final int ROUTES_TRIED = 6;
    private static final int SPANS_PER_ROUTER = 24;

    /** Moving a deployed link interrupts its traffic, which is worse than any ordinary purchase. */
    private static final double INTERRUPTION = 100;

    private final Network network;
    private final RouteCatalog catalog;
    private final boolean mayAdd;

    LinkChanges(Network network) {
        this.network = network;
        catalog = new RouteCatalog(network);
        mayAdd = network.design().topology() == Design.Topology.OPTIMIZE;
    }

    /** New links near a weak hop of the trunk's path, and other routes for that hop and for the links that fail with it. */
    List<Change> around(Backbone backbone, Trunk trunk, int[] path, int position) {
        Layout layout = backbone.layout();
        int arc = path[position];
        int next = layout.head(arc);
        int beyond = layout.head(path[Math.min(position + 1, path.length - 1)]);
        List<Change> changes = new ArrayList<>();
        int[] routers = IntStream.of(trunk.head(), layout.tail(arc), next, beyond, trunk.tail())
                .distinct()
                .sorted()
                .toArray();
        for (int i = 0; i < routers.length && mayAdd; i++) {
            for (int j = i + 1; j < routers.length; j++) {
                for (OpticalPath route : routes(routers[i], routers[j], false)) {
                    changes.add(new Change(
                            List.of(link(layout, names(backbone), routers[i], routers[j], route)), price(route)));
                }
            }
        }
        layout.links()
                .filter(link -> link == arc >> 1 || layout.path(arc >> 1).failsTogetherWith(layout.path(link)))
                .forEach(link -> changes.addAll(reroutes(backbone, link)));
        return changes;
    }

    private List<Change> reroutes(Backbone backbone, int link) {
        Layout layout = backbone.layout();
        ListedLink listed = layout.terms(link).listed();
        boolean deployed = layout.terms(link).deployed() != null;
        if ((deployed && network.design().guarantee() != Design.Guarantee.STRICT)
                || (listed != null && !listed.protectionRoute().isEmpty())) {
            return List.of();
        }
        int first = layout.tail(2 * link);
        int second = layout.head(2 * link);
        List<OpticalPath> routes = new ArrayList<>();
        if (listed == null || listed.route().isEmpty()) {
            routes.addAll(routes(first, second, listed != null && listed.opticallyProtected()));
        }
        if (mayProtect()
                && !layout.path(link).opticallyProtected()
                && layout.path(link).working().length > 0) {
            catalog.protect(
                            network.site(first),
                            network.site(second),
                            layout.path(link).working())
                    .ifPresent(routes::add);
        }
        return routes.stream()
                .filter(route -> listed == null
                        || layout.links()
                                .noneMatch(other -> listed.diverseFrom()
                                                .contains(backbone.links()
                                                        .get(other)
                                                        .id())
                                        && route.sharesRiskWith(layout.path(other))))
                .map(route -> new Change(
                        List.of(onRoute(backbone.links().get(link), route)),
                        price(route) * (deployed ? INTERRUPTION : 1)))
                .toList();
    }

    private List<OpticalPath> routes(int router, int other, boolean protectedOnly) {
        return Stream.concat(
                        protectedOnly
                                ? Stream.empty()
                                : catalog.unprotected(router, other).stream().limit(ROUTES_TRIED),
                        protectedOnly || mayProtect()
                                ? catalog.protectedPairs(router, other).stream().limit(2)
                                : Stream.empty())
                .toList();
    }

    private boolean mayProtect() {
        return network.design().opticalProtection() == Design.OpticalProtection.ALLOWED;
    }

    /** The missing links between routers that are neighbours in the fiber plant. Such links share the fewest risks. */
    List<DraftLink> spans(Backbone backbone) {
        Layout layout = backbone.layout();
        LinkNames names = names(backbone);
        List<DraftLink> spans = new ArrayList<>();
        for (int router = 0; router < network.routerCount() && mayAdd; router++) {
            int first = router;
            for (List<String> route : routesToNeighbours(network.router(router).site())) {
                List<String> sites =
                        network.inventory().sitesAlong(network.router(router).site(), route);
                for (Router far : network.inventory().routersAt(sites.get(route.size()))) {
                    int second = network.router(far.name());
                    boolean exists = layout.links()
                            .anyMatch(link -> backbone.links().get(link).ends().contains(far.name())
                                    && backbone.links()
                                            .get(link)
                                            .ends()
                                            .contains(network.router(first).name())
                                    && layout.path(link)
                                            .routeFrom(network.site(first))
                                            .equals(route));
                    if (first < second && !exists) {
                        spans.add(link(
                                layout,
                                names,
                                first,
                                second,
                                network.plant().path(network.site(first), network.site(second), route, List.of())));
                    }
                }
            }
        }
        return spans;
    }

    /** Routes that pass only sites without a router, the fewest fibers first. The empty route stays at the site. */
    private List<List<String>> routesToNeighbours(String start) {
        Inventory inventory = network.inventory();
        List<List<String>> routes = new ArrayList<>(List.of(List.of()));
        for (int i = 0; i < routes.size() && routes.size() < SPANS_PER_ROUTER; i++) {
            List<String> route = routes.get(i);
            List<String> sites = inventory.sitesAlong(start, route);
            String end = sites.get(route.size());
            if (route.isEmpty() || inventory.routersAt(end).isEmpty()) {
                inventory.fibers().values().stream()
                        .filter(fiber -> fiber.ends().contains(end)
                                && !sites.contains(fiber.ends().opposite(end)))
                        .forEach(fiber -> routes.add(Stream.concat(route.stream(), Stream.of(fiber.name()))
                                .toList()));
            }
        }
        return routes;
    }

    /** A second link beside each that is too small, if links may be added. */
    List<DraftLink> twins(Backbone backbone, IntPredicate tooSmall) {
        Layout layout = backbone.layout();
        LinkNames names = names(backbone);
        return layout.links()
                .filter(link -> mayAdd && tooSmall.test(link))
                .mapToObj(link -> link(layout, names, layout.tail(2 * link), layout.head(2 * link), layout.path(link)))
                .map(link -> mayProtect() ? link : link.withRoutes(link.route(), List.of()))
                .toList();
    }

    private LinkNames names(Backbone backbone) {
        return new LinkNames(
                network.inventory(),
                backbone.links().stream().map(DraftLink::id).toList());
    }

    /** Like any link that the planner adds, one beside another shares its weight. */
    private DraftLink link(Layout layout, LinkNames names, int first, int second, OpticalPath route) {
        int twin = layout.linkBetween(first, second);
        int weight = twin < 0 ? Design.UNIFORM_WEIGHT : layout.weight(twin);
        Ends ends =
                new Ends(network.router(first).name(), network.router(second).name());
        return onRoute(new DraftLink(names.next(ends), ends, weight, List.of(), List.of(), "", 0), route);
    }

    private DraftLink onRoute(DraftLink link, OpticalPath route) {
        int site = network.site(network.router(link.ends().first()));
        return link.withRoutes(route.routeFrom(site), route.protectionRouteFrom(site));
    }

    private double price(OpticalPath route) {
        return 1e-6
                + IntStream.range(0, network.transceivers().size())
                        .mapToDouble(route::lightpathCost)
                        .min()
                        .orElse(0);
    }
}
