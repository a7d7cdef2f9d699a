package dev.lightloom.planner.protection.optical;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Follows single streams of a mesh through each failure that hits them, and tallies the faults. A fault is an arc that
 * is overloaded under one failure, or an arc whose own stream is lost.
 */
public final class Rerouting {
    public static final int NONE = -1;

    /** A stream that needs more repairs than this counts as lost, which also ends every loop. */
    private static final int MOST_REPAIRS = 5;

    /** An option as the inner loops read it. */
    static final class Lit {
        final LinkOption option;
        private final int[] cuts;
        private final boolean[] down;
        private final boolean failsAlone;
        private final boolean repairs;

        Lit(Mesh mesh, LinkOption option) {
            this.option = option;
            cuts = mesh.cuts(option);
            down = new boolean[mesh.network().plant().riskCount()];
            Arrays.stream(cuts).forEach(cut -> down[cut] = true);
            failsAlone = mesh.failsAlone(option);
            // A lone router on a 1+1 link can tell that its neighbour is dead, and drops the traffic.
            repairs = mesh.twinned() || !option.opticallyProtected();
        }
    }

    public final int[] alternates;
    final Congestion faults;
    private final Mesh mesh;
    private final int size;
    private final int risks;
    /** For each arc: every cut, every router's failure, and then the loss of its stream. */
    private final int faultsPerArc;

    private final int repairLimit;
    private final boolean routersFail;
    private final long typicalStream;
    private final long[] streams;
    private final long[] spare;
    private final Lit[] lit;
    /** Faults that a rotation maps onto each other are tallied as one. */
    private final int[] representatives;

    private long work;

    Rerouting(Mesh mesh, Symmetry symmetry) {
        this.mesh = mesh;
        size = mesh.size();
        risks = mesh.network().plant().riskCount();
        faultsPerArc = risks + size + 1;
        repairLimit = mesh.chainsRepairs() ? MOST_REPAIRS : 1;
        routersFail = mesh.routersFail();
        streams = IntStream.range(0, size * size).mapToLong(mesh::streamBps).toArray();
        typicalStream = (long)
                Arrays.stream(streams).filter(stream -> stream > 0).average().orElse(1);
        spare = new long[size * size];
        lit = new Lit[size * size];
        alternates = new int[size * size];
        Arrays.fill(alternates, NONE);
        faults = new Congestion(faultsPerArc * size * size, typicalStream);
        representatives = symmetry.representatives(faultsPerArc * size * size, fault -> rotated(fault, symmetry));
    }

    private int rotated(int fault, Symmetry symmetry) {
        int failure = fault % faultsPerArc;
        int image = isLoss(fault)
                ? failure
                : failure < risks ? symmetry.risk(failure) : risks + symmetry.node(failure - risks);
        return symmetry.arc(arcOf(fault)) * faultsPerArc + image;
    }

    /** How many failures have been followed so far. */
    public long work() {
        return work;
    }

    /** No stream may be on the arc. */
    void light(int arc, Lit lighted) {
        lit[arc] = lighted;
        spare[arc] = mesh.spareBps(arc, lighted.option);
    }

    public boolean needsAlternate(int arc) {
        return arc / size != arc % size && lit[arc].repairs;
    }

    boolean sends(int arc) {
        return alternates[arc] != NONE && lit[arc].repairs;
    }

    /** Whether the link to the node survives every cut of this arc's link. */
    public boolean suits(int arc, int node) {
        int from = arc / size;
        return node != from
                && node != arc % size
                && !lit[arc].option.path().failsTogetherWith(lit[from * size + node].option.path());
    }

    int arcOf(int fault) {
        return fault / faultsPerArc;
    }

    boolean isLoss(int fault) {
        return fault % faultsPerArc == faultsPerArc - 1;
    }

    /** Whether the failure under which this overload happens reroutes the arc's stream. */
    boolean reroutes(int fault, int arc) {
        int failure = fault % faultsPerArc;
        return failure < risks ? lit[arc].down[failure] : arc % size == failure - risks;
    }

    /** Adds (1) or takes out (-1) the arc's stream. One that has no alternate yet goes nowhere, and is no fault. */
    void trace(int arc, int sign) {
        work++;
        if (streams[arc] == 0 || !sends(arc)) {
            return;
        }
        int from = arc / size;
        int to = arc - from * size;
        long amount = sign * streams[arc];
        int losses = 0;
        for (int cut : lit[arc].cuts) {
            losses += survivesCut(cut, from, to, amount) ? 0 : 1;
        }
        if (lit[arc].failsAlone
                && streams[arc] > Math.min(spare[from * size + alternates[arc]], spare[alternates[arc] * size + to])) {
            losses++;
        }
        if (routersFail && !endsAfterRouterFailure(from, to, amount)) {
            losses++;
        }
        if (losses > 0) {
            faults.add((arc + 1) * faultsPerArc - 1, typicalStream * sign * losses, 0);
        }
    }

    private boolean survivesCut(int cut, int from, int to, long amount) {
        int at = from;
        for (int repair = 0; repair < repairLimit; repair++) {
            int next = alternates[at * size + to];
            if (next == NONE || lit[at * size + next].down[cut]) {
                return false;
            }
            carry(cut, at * size + next, amount);
            if (!lit[next * size + to].down[cut]) {
                carry(cut, next * size + to, amount);
                return true;
            }
            at = next;
        }
        return false;
    }

    /** The stream must come to a router that drops it or, at a dual-router site, to the router that is left. */
    private boolean endsAfterRouterFailure(int from, int to, long amount) {
        int at = from;
        for (int repair = 0; repair < repairLimit; repair++) {
            int next = alternates[at * size + to];
            if (next == NONE) {
                return false;
            }
            carry(risks + to, at * size + next, amount);
            if (!lit[next * size + to].repairs) {
                return true;
            }
            if (crossed(at, to) ^ crossed(at, next) ^ crossed(next, to)) {
                carry(risks + to, next * size + to, amount);
                return true;
            }
            at = next;
        }
        return false;
    }

    private boolean crossed(int from, int to) {
        return lit[from * size + to].option.crossed();
    }

    private void carry(int failure, int arc, long amount) {
        work++;
        faults.add(representatives[arc * faultsPerArc + failure], amount, spare[arc]);
    }
}
