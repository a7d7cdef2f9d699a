package dev.lightloom.planner.model;

import static dev.lightloom.planner.model.Arcs.backward;
import static dev.lightloom.planner.model.Arcs.forward;
import static dev.lightloom.planner.model.Arcs.linkOf;
import static dev.lightloom.planner.model.Arcs.reverse;
import static dev.lightloom.planner.model.Arcs.sideOf;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The links and alternates under search, with a journal so that a move can be taken back.
 *
 * <p>Links live in numbered slots, and each has two {@link Arcs}.
 */
public final class Layout {
    public static final int[] NO_ARCS = {};

    private static final Slot VACANT = new Slot();

    private final Network network;
    private final Slot[] slots;
    private final int[] tails;
    /** By arc; 0 in a vacant slot. */
    private final int[] metrics;

    private final int[][] arcsFrom;
    private final int[] degrees;
    private final int[][] singleArcs;
    private final Slot[] before;
    private final boolean[] journaled;
    private final int[] journal;
    private int journalSize;
    private int slotsInUse;
    private int linkCount;

    /** An empty layout with room for {@code capacity} links. */
    public Layout(Network network, int capacity) {
        this.network = network;
        slots = Stream.generate(Slot::new).limit(capacity).toArray(Slot[]::new);
        before = Stream.generate(Slot::new).limit(capacity).toArray(Slot[]::new);
        journaled = new boolean[capacity];
        journal = new int[capacity];
        tails = new int[Arcs.count(capacity)];
        metrics = new int[Arcs.count(capacity)];
        arcsFrom = new int[network.routerCount()][8];
        degrees = new int[network.routerCount()];
        singleArcs = IntStream.range(0, Arcs.count(capacity))
                .mapToObj(arc -> new int[] {arc})
                .toArray(int[][]::new);
    }

    /** A copy with room for {@code capacity} links, which keep their slots. */
    public Layout copy(int capacity) {
        return copyOn(network, capacity);
    }

    /** The same links on another view of the same inventory. */
    public Layout copyOn(Network view, int capacity) {
        Layout copy = new Layout(view, Math.max(capacity, slotsInUse));
        copy.assign(this);
        // Arrays that were sized for this layout must fit the copy, also where the last slot is vacant.
        copy.slotsInUse = slotsInUse;
        copy.keep();
        return copy;
    }

    /** Makes this layout the same as the other, as one move. */
    public void assign(Layout other) {
        for (int link = 0; link < Math.max(slotsInUse, other.slotsInUse); link++) {
            set(link, link < other.slotsInUse ? other.slots[link] : VACANT);
        }
    }

    void set(int link, Slot value) {
        edit(link);
        replace(link, value);
    }

    /** The lowest, or -1 if the layout is full. */
    int freeSlot() {
        int link = 0;
        while (link < slots.length && exists(link)) {
            link++;
        }
        return link == slots.length ? -1 : link;
    }

    public Network network() {
        return network;
    }

    public int capacity() {
        return slots.length;
    }

    /** One more than the highest slot that has ever held a link. */
    public int slotsInUse() {
        return slotsInUse;
    }

    public int linkCount() {
        return linkCount;
    }

    public boolean exists(int link) {
        return metrics[forward(link)] > 0;
    }

    public IntStream links() {
        return IntStream.range(0, slotsInUse).filter(this::exists);
    }

    /** One more than the highest arc that there has ever been. */
    public int arcSlots() {
        return Arcs.count(slotsInUse);
    }

    public IntStream arcs() {
        return links().flatMap(Arcs::of);
    }

    public int first(int link) {
        return tails[forward(link)];
    }

    public int second(int link) {
        return tails[backward(link)];
    }

    public int tail(int arc) {
        return tails[arc];
    }

    public int head(int arc) {
        return tails[reverse(arc)];
    }

    /** From the first end to the second. */
    public int weight(int link) {
        return slots[link].weight;
    }

    /** The weight in one direction. */
    public int metric(int arc) {
        return metrics[arc];
    }

    public OpticalPath path(int link) {
        return requireNonNull(slots[link].path);
    }

    public double lengthKm(int[] arcs) {
        double km = 0;
        for (int arc : arcs) {
            km += path(linkOf(arc)).lengthKm();
        }
        return km;
    }

    public LinkTerms terms(int link) {
        return slots[link].terms;
    }

    /** The transceiver type that the search insists on, or -1 for the cheapest. */
    public int type(int link) {
        return slots[link].type;
    }

    public int degree(int router) {
        return degrees[router];
    }

    /** The arcs that leave a router, in ascending order; only the first {@link #degree} entries count. */
    public int[] arcsFrom(int router) {
        return arcsFrom[router];
    }

    /** The first link between two routers, or -1. */
    public int linkBetween(int router, int other) {
        for (int i = 0; i < degrees[router]; i++) {
            if (head(arcsFrom[router][i]) == other) {
                return linkOf(arcsFrom[router][i]);
            }
        }
        return -1;
    }

    /** One more than the highest number of a failure, for any link that there is room for. */
    public int failureCount() {
        return network.failures().ofLink(capacity());
    }

    /** Whether the promise covers this link failing on its own. */
    public boolean failsAlone(int link) {
        return network.failures().linkFails(path(link).opticallyProtected());
    }

    /** Whether a promised failure can take the link down while its routers stay up and joined by fiber. */
    public boolean canFail(int link) {
        return failsAlone(link) || path(link).canBeCut();
    }

    /** The alternates of an arc. Some may have gone since: see {@link #canRepair}. */
    public int[] via(int arc) {
        return slots[linkOf(arc)].via[sideOf(arc)];
    }

    public int[] via(int arc, int destination) {
        int[][] pins = slots[linkOf(arc)].viaByDestination[sideOf(arc)];
        return pins.length > 0 && pins[destination].length > 0 ? pins[destination] : via(arc);
    }

    public boolean steersByDestination(int arc) {
        return slots[linkOf(arc)].viaByDestination[sideOf(arc)].length > 0;
    }

    /** Whether the alternate was a choice of its own, and not just the first that fitted. */
    public boolean deliberate(int arc) {
        return slots[linkOf(arc)].deliberate[sideOf(arc)];
    }

    /** Whether {@code alternate} is another link at the router that {@code arc} leaves, and its platform can use it. */
    public boolean canRepair(int arc, int alternate) {
        int router = tails[arc];
        return alternate != arc
                && tails[alternate] == router
                && exists(linkOf(alternate))
                && network.hasAlternates(router)
                && Math.max(metrics[alternate], metrics[Arcs.reverse(alternate)])
                        < network.inventory().igp().protocol().costedOutWeight()
                && !(head(alternate) == head(arc) && network.protectsNeighbour(router))
                && slots[linkOf(arc)].terms.allows(network.routerName(router), slots[linkOf(alternate)].terms);
    }

    /** The list of just this arc, without allocating. */
    public int[] only(int arc) {
        return singleArcs[arc];
    }

    /** Adds a link in the lowest free slot and returns that, or -1 if the layout is full. */
    public int add(int first, int second, int weight, OpticalPath path, LinkTerms terms) {
        int link = freeSlot();
        if (link < 0) {
            return -1;
        }
        Slot slot = edit(link);
        slot.copy(VACANT);
        slot.first = first;
        slot.second = second;
        slot.weight = weight;
        slot.path = path;
        slot.terms = terms;
        attach(link);
        return link;
    }

    /** Adds a link that the inventory does not list. */
    public int connect(int router, int other, OpticalPath path) {
        int link = add(
                Math.min(router, other),
                Math.max(router, other),
                WeightRules.forNewLink(this, router, other, path),
                path,
                LinkTerms.FREE);
        WeightRules.followDelay(this, router, other);
        return link;
    }

    public void remove(int link) {
        int first = first(link);
        int second = second(link);
        set(link, VACANT);
        WeightRules.followDelay(this, first, second);
    }

    public void setPath(int link, OpticalPath path) {
        edit(link).path = path;
        WeightRules.followDelay(this, first(link), second(link));
    }

    public void setType(int link, int type) {
        edit(link).type = type;
    }

    public void setWeight(int link, int weight) {
        edit(link).weight = weight;
        setMetrics(link, weight);
    }

    /** Sets an arc's alternates for all destinations. */
    public void setVia(int arc, int[] via, boolean deliberate) {
        Slot slot = edit(linkOf(arc));
        slot.via[sideOf(arc)] = via;
        slot.deliberate[sideOf(arc)] = deliberate;
        slot.viaByDestination[sideOf(arc)] = Slot.NO_PINS;
    }

    /** Sets an arc's alternates for one destination. */
    public void steer(int arc, int destination, int[] via) {
        int[][][] pins = edit(linkOf(arc)).viaByDestination;
        int[][] changed = Arrays.copyOf(pins[sideOf(arc)], network.traffic().destinationCount());
        Arrays.fill(changed, pins[sideOf(arc)].length, changed.length, NO_ARCS);
        changed[destination] = via;
        pins[sideOf(arc)] = changed;
    }

    /** Accepts the changes so far. With an evaluator attached, call its {@code keep} instead. */
    public void keep() {
        while (journalSize > 0) {
            journaled[journal[--journalSize]] = false;
        }
    }

    /** Takes back the changes since the last {@link #keep}. With an evaluator attached, call its {@code undo} instead. */
    public void undo() {
        for (int i = 0; i < journalSize; i++) {
            replace(journal[i], before[journal[i]]);
        }
        keep();
    }

    /** Whether the slot holds a link between the same routers as before the move. */
    public boolean survived(int link) {
        return exists(link) && before(link).routesLike(slots[link]);
    }

    /** The routers at which the move has changed a link in this way. */
    public BitSet routersAtChanges(IntPredicate matters) {
        BitSet routers = new BitSet();
        for (int i = 0; i < journalSize; i++) {
            if (matters.test(journal[i])) {
                before(journal[i]).addEndsTo(routers);
                now(journal[i]).addEndsTo(routers);
            }
        }
        return routers;
    }

    public int changeCount() {
        return journalSize;
    }

    public int changedLink(int index) {
        return journal[index];
    }

    /** As it was last kept. */
    public Slot before(int link) {
        return journaled[link] ? before[link] : slots[link];
    }

    public Slot now(int link) {
        return slots[link];
    }

    private Slot edit(int link) {
        if (!journaled[link]) {
            journaled[link] = true;
            journal[journalSize++] = link;
            before[link].copy(slots[link]);
        }
        return slots[link];
    }

    private void replace(int link, Slot value) {
        boolean rewired = !slots[link].routesLike(value);
        if (rewired && exists(link)) {
            detach(link);
        }
        slots[link].copy(value);
        if (rewired && value.path != null) {
            attach(link);
        }
    }

    private void setMetrics(int link, int weight) {
        metrics[forward(link)] = weight;
        metrics[backward(link)] = weight == 0 ? 0 : slots[link].terms.weightBack(weight);
    }

    private void attach(int link) {
        tails[forward(link)] = slots[link].first;
        tails[backward(link)] = slots[link].second;
        setMetrics(link, slots[link].weight);
        slotsInUse = Math.max(slotsInUse, link + 1);
        linkCount++;
        for (int arc = forward(link); arc <= backward(link); arc++) {
            int router = tails[arc];
            if (degrees[router] == arcsFrom[router].length) {
                arcsFrom[router] = Arrays.copyOf(arcsFrom[router], 2 * degrees[router]);
            }
            int at = -1 - Arrays.binarySearch(arcsFrom[router], 0, degrees[router], arc);
            System.arraycopy(arcsFrom[router], at, arcsFrom[router], at + 1, degrees[router]++ - at);
            arcsFrom[router][at] = arc;
        }
    }

    private void detach(int link) {
        setMetrics(link, 0);
        linkCount--;
        for (int arc = forward(link); arc <= backward(link); arc++) {
            int router = tails[arc];
            int at = Arrays.binarySearch(arcsFrom[router], 0, degrees[router], arc);
            System.arraycopy(arcsFrom[router], at + 1, arcsFrom[router], at, --degrees[router] - at);
        }
    }
}
