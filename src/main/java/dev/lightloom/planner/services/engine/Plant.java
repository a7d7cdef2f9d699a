package dev.lightloom.planner.services.engine;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.routing.FiberPlant;
import dev.lightloom.planner.routing.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The fibers, routers and risks that services are routed over. Risks are numbered: the fibers, the shared-risk groups,
 * the routers, and then one for each link as it is lit. It is immutable, so simulations on several threads share it.
 */
public final class Plant {
    /** Half of what the verifier forgives, so that rounding in either sum cannot make them disagree. */
    private static final double GRADE_SLACK = 5e-10;

    /** A fiber as seen from one of its ends. */
    record Span(int fiber, int farSite) {}

    private final Network network;
    private final FiberPlant fibers;
    private final List<List<Span>> spans;
    private final int[][] routersAt;
    private final BitSet[] risksOfFiber;
    private final double[] lengthsKm;
    private final double[] odds;
    private final BitSet unpromisedGroups = new BitSet();

    public Plant(Network network) {
        this.network = network;
        fibers = network.plant();
        spans = IntStream.range(0, fibers.siteCount())
                .<List<Span>>mapToObj(site -> new ArrayList<>())
                .toList();
        for (int fiber = 0; fiber < fiberCount(); fiber++) {
            spans.get(fibers.firstSite(fiber)).add(new Span(fiber, fibers.secondSite(fiber)));
            spans.get(fibers.secondSite(fiber)).add(new Span(fiber, fibers.firstSite(fiber)));
        }
        routersAt = IntStream.range(0, fibers.siteCount())
                .mapToObj(site -> IntStream.range(0, network.routerCount())
                        .filter(router -> network.site(router) == site)
                        .toArray())
                .toArray(int[][]::new);
        risksOfFiber = IntStream.range(0, fiberCount())
                .mapToObj(fiber -> fibers.risks(new int[] {fiber}))
                .toArray(BitSet[]::new);
        lengthsKm = IntStream.range(0, fiberCount())
                .mapToDouble(fiber -> fibers.fiber(fiber).lengthKm())
                .toArray();
        odds = odds(network.inventory());
        IntStream.range(fiberCount(), cutCount())
                .filter(risk -> !fibers.promised(risk))
                .forEach(unpromisedGroups::set);
    }

    private static double[] odds(Inventory inventory) {
        double[] weights = inventory.fibers().values().stream()
                .mapToDouble(fiber -> switch (inventory.provisioning().failureOdds()) {
                    case EQUAL -> 1;
                    case LENGTH -> fiber.lengthKm();
                    case STATED -> Objects.requireNonNullElse(fiber.failureProbability(), 0.0);
                })
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .map(weight -> total == 0 ? 0 : weight / total)
                .toArray();
    }

    public Network network() {
        return network;
    }

    public int fiberCount() {
        return fibers.fiberCount();
    }

    /** The fibers that all routes between two routers cross. */
    public BitSet bridgesBetween(int router, int other) {
        return separating(router, other).get(0, fiberCount());
    }

    public List<String> fiberNames(IntStream numbers) {
        return numbers.mapToObj(fiber -> fibers.fiber(fiber).name()).toList();
    }

    /** The probability that a cut, when it comes, is of this fiber. */
    double odds(int fiber) {
        return odds[fiber];
    }

    double odds(BitSet cuts) {
        double sum = 0;
        for (int fiber = cuts.nextSetBit(0); fiber >= 0; fiber = cuts.nextSetBit(fiber + 1)) {
            sum += odds[fiber];
        }
        return sum;
    }

    /** Whether a service keeps its grade with these fibers unprotected. Full protection spares not even the safest. */
    boolean allows(Request request, BitSet unprotected) {
        return request.fullGrade() ? unprotected.isEmpty() : 1 - odds(unprotected) >= request.grade() - GRADE_SLACK;
    }

    /** The cuts that leave no fibers between two routers. */
    BitSet separating(int router, int other) {
        BitSet cuts = new BitSet();
        for (int risk = 0; risk < cutCount(); risk++) {
            if (fibers.separates(risk, site(router), site(other))) {
                cuts.set(risk);
            }
        }
        return cuts;
    }

    /** How many risks are cuts: fibers and shared-risk groups. */
    int cutCount() {
        return fibers.riskCount();
    }

    int routerRisk(int router) {
        return cutCount() + router;
    }

    int firstLinkRisk() {
        return routerRisk(network.routerCount());
    }

    /** The groups that the design does not promise to survive. Read only. */
    BitSet unpromisedGroups() {
        return unpromisedGroups;
    }

    BitSet risks(int[] route) {
        BitSet risks = new BitSet();
        for (int fiber : route) {
            risks.or(risksOfFiber[fiber]);
        }
        return risks;
    }

    boolean exposed(int fiber, BitSet risks) {
        return risksOfFiber[fiber].intersects(risks);
    }

    double lengthKm(int fiber) {
        return lengthsKm[fiber];
    }

    int site(int router) {
        return network.site(router);
    }

    int siteCount() {
        return routersAt.length;
    }

    int[] routersAt(int site) {
        return routersAt[site];
    }

    List<Span> spansFrom(int site) {
        return spans.get(site);
    }

    int farSite(int fiber, int site) {
        for (Span span : spans.get(site)) {
            if (span.fiber() == fiber) {
                return span.farSite();
            }
        }
        throw new IllegalArgumentException("fiber " + fiber + " does not end at site " + site);
    }

    String routerName(int router) {
        return network.router(router).name();
    }
}
