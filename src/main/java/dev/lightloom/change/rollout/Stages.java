package dev.lightloom.change.rollout;

import dev.lightloom.change.rollout.Task.Kind;
import dev.lightloom.inventory.Adoption;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.Router;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.RoadmDegrees;
import dev.lightloom.plan.SharedRiskGroup;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/** Builds the network that exists at a position: once for the verifier, and once for the templates. */
record Stages(Change change, SharedTerms terms) {
    static Stages between(Inventory oldInventory, Plan before, Inventory newInventory, Plan after) {
        SharedTerms terms = new SharedTerms(oldInventory, newInventory);
        return new Stages(Change.between(before, after, Optional.of(terms)), terms);
    }

    /** A tunnel that has lost its path is still in it, and a router that nothing joins to the others is not. */
    Stage forwarding(Position at) {
        List<Link> up = change.links().up(at).stream()
                .filter(link -> !at.did(Kind.UNTUNE, link.id()))
                .toList();
        Set<String> routers = joined(up, terms.traffic().needed(change.routers().sitesAsBefore(at)));
        List<Link> links = up.stream()
                .filter(link -> routers.contains(link.first().router()))
                .toList();
        Plan plan = new Plan(
                Plan.LATEST_FORMAT,
                0,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                links,
                AlternateWork.inEffect(at, links, routers),
                lsps(at).filter(lsp -> lsp.gbps() > 0).toList(),
                change.tunnels().bypasses(at.done()),
                change.tunnels().services(at.done(), terms.fibers(links).keySet()),
                Stream.concat(change.before().unprotected().stream(), change.after().unprotected().stream())
                        .toList());
        return Stage.of(inventory(plan, routers, links, at), plan);
    }

    /** A tunnel is configured only while its path exists. */
    Stage configured(Position at) {
        List<Link> links = change.links().up(at);
        Set<String> ids = links.stream().map(Link::id).collect(Collectors.toSet());
        Set<String> routers =
                new TreeSet<>(terms.traffic().needed(change.routers().sitesAsBefore(at)));
        links.forEach(link -> link.ends().forEach(end -> routers.add(end.router())));
        Plan plan = new Plan(
                Plan.LATEST_FORMAT,
                0,
                change.routers().identities(routers, at),
                change.routers().prefixes(at),
                degrees(),
                srlgs(),
                links,
                AlternateWork.inEffect(at, links, routers),
                lsps(at).filter(lsp -> ids.containsAll(lsp.links())).toList(),
                change.tunnels().bypasses(at.done()).stream()
                        .filter(bypass -> ids.contains(bypass.link()) && ids.containsAll(bypass.links()))
                        .toList(),
                change.tunnels().services(at.done(), Set.of()).stream()
                        .filter(service -> ids.containsAll(service.primary()))
                        .map(service -> ids.containsAll(service.backup())
                                ? service
                                : TunnelWork.with(service, service.gbps(), List.of(), List.of()))
                        .toList(),
                List.of());
        List<Link> lit = change.links().lit(at);
        Inventory inventory = inventory(
                plan, routers, Stream.concat(links.stream(), lit.stream()).toList(), at);
        SortedMap<String, Router> managed = new TreeMap<>(inventory.routers());
        managed.replaceAll((name, router) -> keepsOwnRepair(router, plan) ? withoutProtection(router) : router);
        SortedMap<String, Router> wired = new TreeMap<>(managed);
        lit.stream()
                .flatMap(link -> End.of(link).stream())
                .forEach(end -> wired.computeIfAbsent(
                        end.router(), name -> change.routers().router(name, at)));
        return new Stage(inventory.withRouters(managed), plan, inventory.withRouters(wired), lit);
    }

    /** Taking a router's protection over switches its own fast reroute off, which must wait for the alternates that replace it. */
    private boolean keepsOwnRepair(Router router, Plan plan) {
        Router old = terms.before().routers().get(router.name());
        return old != null
                && !old.adoption().managesAll()
                && (!old.manages(Adoption.Part.PROTECTION)
                        || terms.before().design().promise().protection() == Design.Protection.NONE)
                && terms.after().design().promise().protection() == Design.Protection.LFA
                && plan.alternates().stream()
                        .noneMatch(alternate -> alternate.router().equals(router.name()));
    }

    private static Router withoutProtection(Router router) {
        return router.with(router.adoption()
                .managing(router.adoption().manage().stream()
                        .filter(part -> part != Adoption.Part.PROTECTION)
                        .collect(Collectors.toSet())));
    }

    private Inventory inventory(Plan plan, Set<String> names, List<Link> lit, Position at) {
        SortedMap<String, Router> routers = new TreeMap<>();
        for (String name : names) {
            Router router = change.routers().router(name, at);
            routers.put(
                    name,
                    change.segments().keepsAlternates(name, at)
                            ? router.with(router.adoption().keepingAlternates())
                            : router);
        }
        SortedMap<String, ListedLink> listed = new TreeMap<>();
        for (Link link : plan.links()) {
            boolean old = change.links().isOld(link, at);
            boolean oldMtu = change.weights().isLeaving(link.id(), at);
            listed.put(link.id(), terms.listed(link, old, oldMtu, change.links().minimum(link, at)));
        }
        return terms.inventory(
                plan,
                protection(plan, at),
                routers,
                listed,
                lit,
                change.routers().sitesAsBefore(at));
    }

    private Design.Protection protection(Plan plan, Position at) {
        if (!plan.lsps().isEmpty()) {
            return Design.Protection.RSVP;
        }
        if (change.segments().isMixed(at)) {
            return Design.Protection.TI_LFA;
        }
        Design.Protection next = terms.after().design().promise().protection();
        return next == Design.Protection.RSVP || change.segments().isAhead(at)
                ? terms.before().design().promise().protection()
                : next;
    }

    private Stream<Lsp> lsps(Position at) {
        return Stream.concat(
                change.tunnels().oldLsps(at.done()).stream().map(terms.traffic()::oldLoad),
                change.tunnels().newLsps(at.done()).stream().map(terms.traffic()::newLoad));
    }

    private List<RoadmDegrees> degrees() {
        SortedMap<String, SortedMap<String, Integer>> all = new TreeMap<>();
        Stream.of(change.before(), change.after())
                .flatMap(plan -> plan.roadms().stream())
                .forEach(roadm -> all.computeIfAbsent(roadm.name(), unused -> new TreeMap<>())
                        .putAll(roadm.degrees()));
        return all.entrySet().stream()
                .map(roadm -> new RoadmDegrees(roadm.getKey(), roadm.getValue()))
                .toList();
    }

    /** Where both plans number a risk, the later entry counts. */
    private List<SharedRiskGroup> srlgs() {
        return Stream.concat(change.before().srlgs().stream(), change.after().srlgs().stream())
                .toList();
    }

    private static Set<String> joined(List<Link> up, Set<String> needed) {
        Graph<String, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        needed.forEach(graph::addVertex);
        for (Link link : up) {
            link.ends().forEach(end -> graph.addVertex(end.router()));
            graph.addEdge(link.first().router(), link.second().router());
        }
        return new ConnectivityInspector<>(graph)
                .connectedSets().stream()
                        .filter(island -> needed.isEmpty() || !Collections.disjoint(island, needed))
                        .flatMap(Set::stream)
                        .collect(Collectors.toSet());
    }
}
