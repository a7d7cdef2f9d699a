package dev.lightloom.planner.protection.optical;

import dev.lightloom.inventory.ListedLink;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.OpticalPath;
import dev.lightloom.planner.model.RouteCatalog;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the ways to carry a link: unprotected ones from the shortest route up, and then with 1+1. */
final class LinkOptions {
    private static final int MOST_ROUTES = 3;

    private final Network network;
    private final RouteCatalog catalog;
    private final Optional<Ring> ring;
    private final RingRouting routing;

    LinkOptions(Network network, RingRouting routing) {
        this.network = network;
        this.routing = routing;
        catalog = network.routes();
        ring = Ring.of(network.inventory());
    }

    List<LinkOption> unprotected(ListedLink link, double needGbps) {
        return link.opticallyProtected()
                ? List.of()
                : sized(link, routes(link).stream(), needGbps).toList();
    }

    /** The cheapest first, and among equals those that work on a short route. */
    List<LinkOption> opticallyProtected(ListedLink link, double needGbps) {
        if (!network.search().mayProtectOptically()) {
            return List.of();
        }
        int from = site(link.ends().first());
        int to = site(link.ends().second());
        Stream<OpticalPath> paths;
        if (!link.protectionRoute().isEmpty()) {
            paths = Stream.of(network.plant().path(from, to, link.route(), link.protectionRoute()));
        } else {
            paths = Stream.concat(
                    routes(link).stream()
                            .flatMap(path -> catalog
                                    .protect(
                                            from,
                                            to,
                                            path.routeFrom(from).stream()
                                                    .mapToInt(network.plant()::fiber)
                                                    .toArray())
                                    .stream()),
                    link.route().isEmpty()
                            ? catalog
                                    .protectedPairs(
                                            router(link.ends().first()),
                                            router(link.ends().second()))
                                    .stream()
                            : Stream.of());
        }
        return sized(link, paths, needGbps)
                .sorted(Comparator.comparingDouble(LinkOption::cost))
                .toList();
    }

    private List<OpticalPath> routes(ListedLink link) {
        int first = router(link.ends().first());
        int second = router(link.ends().second());
        if (link.route().isEmpty() && ring.isEmpty()) {
            return catalog.unprotected(first, second).stream()
                    .limit(routing == RingRouting.ANY ? MOST_ROUTES : 1)
                    .toList();
        }
        List<List<String>> routes = link.route().isEmpty()
                ? ring.orElseThrow()
                        .routes(
                                network.router(first).site(),
                                network.router(second).site(),
                                routing)
                : List.of(link.route());
        return routes.stream()
                .map(route -> network.plant().path(network.site(first), network.site(second), route, List.of()))
                .toList();
    }

    private Stream<LinkOption> sized(ListedLink link, Stream<OpticalPath> paths, double needGbps) {
        return paths.flatMap(path -> LinkOption.of(network, link.name(), link.ends(), path, needGbps).stream());
    }

    private int router(String name) {
        return network.router(name);
    }

    private int site(String router) {
        return network.site(router(router));
    }
}
