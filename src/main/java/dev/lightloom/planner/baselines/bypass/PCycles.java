package dev.lightloom.planner.baselines.bypass;

import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.support.FindingException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The p-cycles of one hybrid scheme. */
public final class PCycles {
    private final WorkingTraffic traffic;
    private final ProtectedPart scope;
    private final List<Cycle> cycles;
    private final Function<Stretch, List<Cycle>> serving;

    private PCycles(
            WorkingTraffic traffic, ProtectedPart scope, List<Cycle> cycles, Function<Stretch, List<Cycle>> serving) {
        this.serving = serving;
        this.traffic = traffic;
        this.scope = scope;
        this.cycles = cycles;
    }

    /**
     * Finds the cycles.
     *
     * @throws FindingException if the graph does not allow the scheme, with the reason
     */
    public static PCycles of(RsvpSettings.Scheme scheme, WorkingTraffic traffic, ProtectedPart scope) {
        if (scheme == RsvpSettings.Scheme.FRR_BASED && scope == ProtectedPart.COMBINED) {
            // As in the paper's Table 2, this scheme keeps one set of cycles for links and another for routers.
            List<Cycle> forLinks = aroundEach(traffic, traffic.stretches(ProtectedPart.LINK));
            List<Cycle> forRouters = aroundEach(traffic, traffic.stretches(ProtectedPart.NODE));
            return new PCycles(
                    traffic,
                    scope,
                    Stream.concat(forLinks.stream(), forRouters.stream()).toList(),
                    stretch -> stretch.isLink() ? forLinks : forRouters);
        }
        List<Stretch> stretches = traffic.stretches(scope);
        List<Cycle> cycles =
                switch (scheme) {
                    case HAMILTONIAN -> List.of(hamiltonian(traffic));
                    case AREA_DIVISION -> areas(traffic, stretches);
                    case NODE_ENCIRCLING -> encircling(traffic);
                    case FRR_BASED -> aroundEach(traffic, stretches);
                    case DIRECT, PURE_FRR -> throw new IllegalArgumentException(scheme + " has no cycles");
                };
        for (Stretch stretch : stretches) {
            if (cycles.stream().noneMatch(cycle -> cycle.protects(stretch))) {
                throw new FindingException(
                        "no " + (scheme == RsvpSettings.Scheme.AREA_DIVISION ? "area" : "cycle") + " holds both "
                                + traffic.name(stretch.from()) + " and " + traffic.name(stretch.to()) + ", so "
                                + (stretch.isLink()
                                        ? "the link between them"
                                        : "their traffic through " + traffic.name(stretch.through()))
                                + " is not protected");
            }
        }
        return new PCycles(traffic, scope, cycles, stretch -> cycles);
    }

    private static List<Cycle> aroundEach(WorkingTraffic traffic, List<Stretch> stretches) {
        Set<BitSet> seen = new HashSet<>();
        return stretches.stream()
                .map(stretch -> Cycle.around(traffic, stretch))
                .filter(cycle -> seen.add(cycle.links()))
                .toList();
    }

    private static Cycle hamiltonian(WorkingTraffic traffic) {
        BitSet all = new BitSet();
        all.set(0, traffic.layout().network().routerCount());
        return new CycleSearch(traffic).through(all, "Hamiltonian cycle");
    }

    private static List<Cycle> areas(WorkingTraffic traffic, List<Stretch> stretches) {
        Network network = traffic.layout().network();
        List<Cycle> stated = new ArrayList<>();
        network.inventory().rsvp().areas().forEach((area, names) -> {
            BitSet routers = new BitSet();
            names.forEach(name -> routers.set(network.router(name)));
            if (routers.cardinality() < 3) {
                throw new FindingException("area " + area + " needs at least three routers for a cycle");
            }
            stated.add(new CycleSearch(traffic).through(routers, "cycle through exactly the routers of area " + area));
        });
        return stated.isEmpty() ? new AreaDivision(traffic).cycles(stretches) : stated;
    }

    /** Nothing passes through a router with one neighbour, so it needs no cycle. */
    private static List<Cycle> encircling(WorkingTraffic traffic) {
        CycleSearch search = new CycleSearch(traffic);
        return IntStream.range(0, traffic.layout().network().routerCount())
                .filter(router -> traffic.neighbours(router).cardinality() > 1)
                .mapToObj(search::encircling)
                .toList();
    }

    /**
     * The paths along the cycles that could be the bypass from an arc's router to a merge point, the best first: round the
     * next hop's own encircling cycle, and then by length. Some cross what they should protect.
     */
    public Stream<int[]> paths(int arc, int merge) {
        Layout layout = traffic.layout();
        Function<Cycle, Stream<List<Integer>>> sides = cycle -> cycle.sides(layout.tail(arc), merge).stream();
        return Stream.concat(
                        cycles.stream()
                                .filter(cycle -> cycle.encircled() == layout.head(arc))
                                .flatMap(sides),
                        cycles.stream().flatMap(sides).sorted(Comparator.comparingInt(List::size)))
                .map(side -> side.stream().mapToInt(Integer::intValue).toArray());
    }

    public PaperMetrics metrics() {
        return new CycleAccount(traffic, cycles, serving).metrics(scope);
    }
}
