package dev.lightloom.verify.replay;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.CircuitPort;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.MaxUtilisation;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.TiLfaSupport;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.LinkEnd;
import dev.lightloom.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** The routers and links of a plan, numbered, with the IGP distance between any two routers. */
public final class IpTopology {
    private final List<Router> routers;
    private final List<Link> links;
    private final Map<String, Integer> routerNumbers = new HashMap<>();
    private final Map<String, Integer> linkNumbers = new HashMap<>();
    private final Map<String, List<Integer>> routersBySite = new HashMap<>();
    private final List<Hop> hops = new ArrayList<>();
    private final List<List<Hop>> hopsByRouter = new ArrayList<>();
    private final Graph<Integer, Integer> graph = new DirectedWeightedPseudograph<>(null, null);
    private final double[][] distances;
    private final List<MaxUtilisation> limits;
    private final double[] lengthsKm;
    private final List<List<Pipe>> pipes = new ArrayList<>();
    private int slots;
    private final Map<List<Hop>, Forwarding.Spread> spreads = new ConcurrentHashMap<>();

    /** Every link must have a name of its own, a positive weight, and two of the inventory's routers as ends. */
    public IpTopology(Inventory inventory, Plan plan) {
        routers = List.copyOf(inventory.routers().values());
        links = plan.links();
        limits = links.stream().map(link -> inventory.maxUtilisation(link.id())).toList();
        for (Router router : routers) {
            int number = routerNumbers.size();
            routerNumbers.put(router.name(), number);
            routersBySite
                    .computeIfAbsent(router.site(), unused -> new ArrayList<>())
                    .add(number);
            hopsByRouter.add(new ArrayList<>());
        }
        for (Link link : links) {
            linkNumbers.put(link.id(), linkNumbers.size());
            for (LinkEnd end : link.ends()) {
                Hop hop = new Hop(
                        hops.size(),
                        number(end.router()),
                        number(link.endOpposite(end.router()).router()),
                        link.weightFrom(end.router()));
                pipes.add(new ArrayList<>(List.of(new Pipe(slots++, link.capacityGbps(), null))));
                hops.add(hop);
                hopsByRouter.get(hop.from()).add(hop);
            }
        }
        CircuitPort.of(inventory.links().values()).forEach(this::addPipes);
        lengthsKm = links.stream()
                .mapToDouble(link -> Optional.ofNullable(inventory.links().get(link.id()))
                        .filter(ListedLink::isCircuit)
                        .map(inventory::lengthKm)
                        .orElseGet(() -> inventory.lengthKm(link.route())))
                .toArray();
        IntStream.range(0, size()).forEach(graph::addVertex);
        hops.forEach(hop -> graph.addEdge(hop.from(), hop.to(), hop.id()));
        distances = IntStream.range(0, size())
                .parallel()
                .mapToObj(root -> distancesFrom(root, Hop::weight))
                .toArray(double[][]::new);
    }

    private void addPipes(CircuitPort port) {
        Pipe sending = new Pipe(slots++, port.gbps(), port);
        Pipe receiving = new Pipe(slots++, port.gbps(), port);
        port.links().stream().flatMap(link -> hop(port.router(), link).stream()).forEach(hop -> {
            pipes.get(hop.id()).add(sending);
            pipes.get(reverse(hop).id()).add(receiving);
        });
    }

    /** The link itself, and then any ports. */
    public List<Pipe> pipes(Hop hop) {
        return pipes.get(hop.id());
    }

    int pipeCount() {
        return slots;
    }

    /** Of the link's working route, or what a circuit's delay stands for. */
    public double lengthKm(Hop hop) {
        return lengthsKm[hop.link()];
    }

    double[] distancesFrom(int root, ToDoubleFunction<Hop> weight) {
        Graph<Integer, Integer> weighted =
                new AsWeightedGraph<>(graph, id -> weight.applyAsDouble(hops.get(id)), false, false);
        SingleSourcePaths<Integer, Integer> paths = new DijkstraShortestPath<>(weighted).getPaths(root);
        return IntStream.range(0, size()).mapToDouble(paths::getWeight).toArray();
    }

    /** How many routers there are. */
    public int size() {
        return routers.size();
    }

    public Router router(int number) {
        return routers.get(number);
    }

    public String name(int router) {
        return routers.get(router).name();
    }

    public int number(String router) {
        return requireNonNull(routerNumbers.get(router), router);
    }

    public boolean hasRouter(String name) {
        return routerNumbers.containsKey(name);
    }

    /** The routers that an end of a demand stands for: those of the site with that name, or else that router. */
    public List<Integer> routersAt(String endpoint) {
        List<Integer> atSite = routersBySite.get(endpoint);
        return atSite == null ? List.of(number(endpoint)) : atSite;
    }

    /** The routers at this router's site, itself included. */
    List<Integer> siteMates(int router) {
        return routersAt(router(router).site());
    }

    public List<Link> links() {
        return links;
    }

    public Link link(Hop hop) {
        return links.get(hop.link());
    }

    /** The share of a link's capacity that traffic may take in one state. */
    public double maxUtilisation(Hop hop, State state) {
        return state == State.NORMAL
                ? limits.get(hop.link()).normal()
                : limits.get(hop.link()).failure();
    }

    public List<Hop> hops() {
        return hops;
    }

    public List<Hop> hopsFrom(int router) {
        return hopsByRouter.get(router);
    }

    /** One value for each set of next hops. Most destinations share theirs, and a replay is bound by memory access. */
    Forwarding.Spread spread(List<Hop> nextHops) {
        return spreads.computeIfAbsent(nextHops, Forwarding.Spread::new);
    }

    /** All hops between the same two routers, this one included. */
    List<Hop> parallel(Hop hop) {
        return hopsFrom(hop.from()).stream()
                .filter(other -> other.to() == hop.to())
                .toList();
    }

    /** The hops that a router expects to lose with this one, and that are therefore not each other's backups. */
    List<Hop> protectedTogether(Hop hop) {
        return router(hop.from()).platform().has(RouterPlatform.Trait.PROTECTS_NEIGHBOUR)
                ? parallel(hop)
                : List.of(hop);
    }

    TiLfaSupport tiLfa(int router) {
        return router(router).platform().tiLfaOrUnknown();
    }

    public Hop reverse(Hop hop) {
        return hops.get(hop.id() ^ 1);
    }

    /** The direction of a link that leaves a router; empty if either is unknown or the link does not end there. */
    public Optional<Hop> hop(String router, String link) {
        Integer number = linkNumbers.get(link);
        return number == null || !links.get(number).touches(router)
                ? Optional.empty()
                : Optional.of(hops.get(2 * number + links.get(number).side(router)));
    }

    /** The hops of a list of links; empty unless they lead from one router to the other and pass no router twice. */
    public Optional<List<Hop>> path(String from, String to, List<String> linkNames) {
        List<Hop> path = new ArrayList<>();
        Set<String> passed = new HashSet<>(List.of(from));
        String at = from;
        for (String link : linkNames) {
            Optional<Hop> next = hop(at, link);
            if (next.isEmpty() || !passed.add(name(next.get().to()))) {
                return Optional.empty();
            }
            path.add(next.get());
            at = name(next.get().to());
        }
        return !path.isEmpty() && at.equals(to) ? Optional.of(path) : Optional.empty();
    }

    /** Infinite if no path joins the two. */
    public double distance(int from, int to) {
        return distances[from][to];
    }
}
