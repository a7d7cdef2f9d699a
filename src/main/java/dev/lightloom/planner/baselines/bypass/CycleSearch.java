package dev.lightloom.planner.baselines.bypass;

import static dev.lightloom.planner.model.Arcs.backward;
import static dev.lightloom.planner.model.Arcs.forward;
import static dev.lightloom.planner.model.Arcs.sideOf;
import static java.util.Objects.requireNonNull;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.support.FindingException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a simple cycle through given routers with CP-SAT's circuit constraint, or proves that there is none. It takes
 * the fewest hops, and then the links with the least traffic, because a link on the cycle needs twice the spare capacity
 * of one that straddles it.
 */
final class CycleSearch {
    /** In CP-SAT's own count of work, which is the same on every run. */
    private static final double MOST_WORK = 10;

    private final WorkingTraffic traffic;
    private final Layout layout;

    /** One of each set of parallel links, the least loaded first. */
    private final List<Integer> links;

    CycleSearch(WorkingTraffic traffic) {
        this.traffic = traffic;
        layout = traffic.layout();
        links = layout.links()
                .filter(link -> layout.linkBetween(layout.first(link), layout.second(link)) == link)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        link -> Math.max(traffic.gbps(forward(link)), traffic.gbps(backward(link)))))
                .toList();
    }

    /** A cycle through exactly these routers. {@code wanted} names it, for the error if there is none. */
    Cycle through(BitSet routers, String wanted) {
        return Cycle.of(layout, find(routers, routers, wanted), -1);
    }

    Cycle encircling(int router) {
        BitSet others = new BitSet();
        others.set(0, layout.network().routerCount());
        others.clear(router);
        return Cycle.of(
                layout,
                find(traffic.neighbours(router), others, "simple cycle that encircles " + traffic.name(router)),
                router);
    }

    private List<Integer> find(BitSet required, BitSet allowed, String wanted) {
        List<Integer> usable = links.stream()
                .filter(link -> allowed.get(layout.first(link)) && allowed.get(layout.second(link)))
                .toList();
        // The solver ignores a router that has no arcs.
        if (required.stream()
                .anyMatch(router ->
                        traffic.neighbours(router).stream().filter(allowed::get).count() < 2)) {
            throw new FindingException("there is no " + wanted);
        }
        Loader.loadNativeLibraries();
        CpModel model = new CpModel();
        CircuitConstraint circuit = model.addCircuit();
        Map<Integer, BoolVar> taken = new TreeMap<>();
        LinearExprBuilder length = LinearExpr.newBuilder();
        long perHop = (long) links.size() * links.size() * allowed.cardinality();
        for (int rank = 0; rank < usable.size(); rank++) {
            List<BoolVar> directions = List.of(model.newBoolVar(""), model.newBoolVar(""));
            for (int side = 0; side < 2; side++) {
                int arc = Arcs.from(usable.get(rank), side);
                taken.put(arc, directions.get(side));
                circuit.addArc(layout.tail(arc), layout.head(arc), directions.get(side));
                length.addTerm(directions.get(side), perHop + (long) rank * rank);
            }
            model.addImplication(directions.get(0), directions.get(1).not());
        }
        allowed.stream()
                .filter(router -> !required.get(router))
                .forEach(router -> circuit.addArc(router, router, model.newBoolVar("")));
        model.minimize(length);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setMaxDeterministicTime(MOST_WORK)
                .setCatchSigintSignal(false);
        CpSolverStatus status = solver.solve(model);
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            throw new FindingException(
                    (status == CpSolverStatus.INFEASIBLE ? "there is no " : "a bounded search found no ") + wanted);
        }
        return inOrder(taken.entrySet().stream()
                .filter(arc -> solver.booleanValue(arc.getValue()))
                .map(Map.Entry::getKey)
                .toList());
    }

    /** Begins with the lowest link's first arc, whichever way round the solver went. */
    private List<Integer> inOrder(List<Integer> arcs) {
        int flip = sideOf(arcs.get(0));
        Map<Integer, Integer> leaving =
                arcs.stream().map(arc -> arc ^ flip).collect(Collectors.toMap(layout::tail, arc -> arc));
        return Stream.iterate(arcs.get(0) ^ flip, arc -> requireNonNull(leaving.get(layout.head(arc))))
                .limit(arcs.size())
                .toList();
    }
}
