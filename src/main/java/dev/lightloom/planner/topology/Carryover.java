package dev.lightloom.planner.topology;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.plan.Alternate;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.DraftLink;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.OpticalPath;
import dev.lightloom.planner.routing.RouteCatalog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What is left of a deployed design once it has been bent to a changed inventory. Nothing is optimized here. */
final class Carryover {
    private final Network network;
    private final Inventory inventory;
    private final RouteCatalog catalog;
    /** The surviving links, by the id that they had. */
    private final Map<String, DraftLink> survivors = new LinkedHashMap<>();

    private Carryover(Network network, RouteCatalog catalog) {
        this.network = network;
        this.catalog = catalog;
        inventory = network.inventory();
    }

    /** A link that is listed but was not deployed has no lightpaths in the result. */
    static Draft of(Network network, RouteCatalog catalog, Draft deployed) {
        return new Carryover(network, catalog).carry(deployed);
    }

    private Draft carry(Draft deployed) {
        List<DraftLink> unclaimed = new ArrayList<>(deployed.links().stream()
                .filter(link ->
                        inventory.routers().keySet().containsAll(link.ends().both()))
                .toList());
        List<DraftLink> links = new ArrayList<>();
        for (ListedLink listed : inventory.links().values()) {
            Optional<DraftLink> predecessor = predecessor(listed, unclaimed);
            predecessor.ifPresent(unclaimed::remove);
            DraftLink link = predecessor
                    .map(old -> conform(listed, old))
                    .orElseGet(() -> onPath(
                            new DraftLink(
                                    listed.name(),
                                    listed.ends(),
                                    ListedLinks.weight(listed),
                                    List.of(),
                                    List.of(),
                                    "",
                                    0),
                            ListedLinks.firstPath(network, catalog, listed)));
            predecessor.ifPresent(old -> survivors.put(old.id(), link));
            links.add(link);
        }
        for (DraftLink old : unclaimed) {
            boolean wanted = network.design().topology() == Design.Topology.OPTIMIZE
                    && !inventory.links().containsKey(old.id());
            if (wanted
                    && Double.isFinite(catalog.span(
                            network.router(old.ends().first()),
                            network.router(old.ends().second())))) {
                DraftLink link = besideTwin(conform(ListedLink.between(old.id(), old.ends()), old), links);
                survivors.put(old.id(), link);
                links.add(link);
            }
        }
        links.sort(Comparator.comparing(DraftLink::id));
        return Draft.of(
                links, deployed.alternates().stream().flatMap(this::carry).toList());
    }

    /** A link that the planner added beside another shares its weight, unless weights are optimized. */
    private DraftLink besideTwin(DraftLink link, List<DraftLink> others) {
        return others.stream()
                .filter(other -> network.design().weights() == Design.Weights.UNIFORM
                        && other.ends().both().containsAll(link.ends().both()))
                .findFirst()
                .map(twin -> link.withWeight(twin.weight()))
                .orElse(link);
    }

    /** The deployed link of that name, or else one between the same routers that the operator has now given a name. */
    private Optional<DraftLink> predecessor(ListedLink listed, List<DraftLink> unclaimed) {
        List<DraftLink> sameEnds = unclaimed.stream()
                .filter(old -> old.ends().contains(listed.ends().first())
                        && old.ends().contains(listed.ends().second()))
                .toList();
        return sameEnds.stream()
                .filter(old -> old.id().equals(listed.name()))
                .findFirst()
                .or(() -> sameEnds.stream()
                        .filter(old -> !inventory.links().containsKey(old.id())
                                && (listed.route().isEmpty() || listed.route().equals(from(listed, old, old.route()))))
                        .findFirst());
    }

    private static List<String> from(ListedLink listed, DraftLink old, List<String> route) {
        List<String> directed = new ArrayList<>(route);
        if (!old.ends().equals(listed.ends())) {
            Collections.reverse(directed);
        }
        return directed;
    }

    private DraftLink conform(ListedLink listed, DraftLink old) {
        boolean optimized = network.design().weights() == Design.Weights.OPTIMIZE
                && !listed.pinWeight()
                && listed.ends().both().stream()
                        .allMatch(router -> old.weight()
                                <= inventory
                                        .router(router)
                                        .platform()
                                        .maxWeight(inventory.igp().protocol()));
        List<String> route = listed.route().isEmpty() ? from(listed, old, old.route()) : listed.route();
        List<String> protection = listed.protectionRoute().isEmpty()
                ? from(listed, old, old.protectionRoute())
                : listed.protectionRoute();
        DraftLink link = new DraftLink(
                listed.name(),
                listed.ends(),
                optimized ? old.weight() : ListedLinks.weight(listed),
                route,
                protection,
                old.transceiver(),
                old.lightpaths());
        if (!leadsBetweenEnds(listed, route)) {
            return onPath(link, ListedLinks.firstPath(network, catalog, listed));
        }
        boolean allowed =
                listed.opticallyProtected() || network.design().opticalProtection() == Design.OpticalProtection.ALLOWED;
        if (allowed
                && !protection.isEmpty()
                && leadsBetweenEnds(listed, protection)
                && !path(listed, route).sharesRiskWith(path(listed, protection))) {
            return link;
        }
        if (!listed.opticallyProtected()) {
            return link.withRoutes(route, List.of());
        }
        Optional<OpticalPath> inPlace = listed.protectionRoute().isEmpty()
                ? catalog.protect(
                        site(listed.ends().first()),
                        site(listed.ends().second()),
                        path(listed, route).working())
                : Optional.empty();
        return onPath(link, inPlace.orElseGet(() -> ListedLinks.firstPath(network, catalog, listed)));
    }

    private boolean leadsBetweenEnds(ListedLink listed, List<String> route) {
        String at = inventory.router(listed.ends().first()).site();
        for (String name : route) {
            Fiber fiber = inventory.fibers().get(name);
            if (fiber == null || !fiber.ends().contains(at)) {
                return false;
            }
            at = fiber.ends().opposite(at);
        }
        return at.equals(inventory.router(listed.ends().second()).site());
    }

    private OpticalPath path(ListedLink listed, List<String> route) {
        return network.plant()
                .path(site(listed.ends().first()), site(listed.ends().second()), route, List.of());
    }

    private DraftLink onPath(DraftLink link, OpticalPath path) {
        return link.withRoutes(
                path.routeFrom(site(link.ends().first())),
                path.protectionRouteFrom(site(link.ends().first())));
    }

    private int site(String router) {
        return network.site(network.router(router));
    }

    private Stream<Alternate> carry(Alternate old) {
        if (!network.usesAlternates()
                || !touches(old.link(), old.router())
                || !network.hasAlternates(network.router(old.router()))) {
            return Stream.empty();
        }
        boolean steerable =
                inventory.router(old.router()).platform().has(RouterPlatform.Trait.PER_DESTINATION_ALTERNATES);
        if (old.destination() != null && !(steerable && inventory.routers().containsKey(old.destination()))) {
            return Stream.empty();
        }
        List<String> via = old.via().stream()
                .filter(id -> touches(id, old.router()))
                .map(this::newId)
                .toList();
        return via.isEmpty()
                ? Stream.empty()
                : Stream.of(new Alternate(old.router(), newId(old.link()), old.destination(), via));
    }

    private boolean touches(String oldId, String router) {
        DraftLink link = survivors.get(oldId);
        return link != null && link.ends().contains(router);
    }

    private String newId(String oldId) {
        return requireNonNull(survivors.get(oldId)).id();
    }
}
