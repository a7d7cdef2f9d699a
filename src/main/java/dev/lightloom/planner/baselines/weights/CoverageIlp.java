package dev.lightloom.planner.baselines.weights;

import static dev.lightloom.planner.model.Arcs.linkOf;
import static dev.lightloom.planner.model.Arcs.reverse;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.lightloom.planner.weights.WeightMethod;
import dev.lightloom.planner.weights.search.Distances;
import dev.lightloom.planner.weights.search.IgpGraph;
import dev.lightloom.planner.weights.search.WeightProblem;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.UsageException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The integer program (2) to (8) of Rétvári, Csikor, Tapolcai, Enyedi and Császár, on CP-SAT. Node potentials are held
 * to the shortest distances, and the pairs with a second loop-free link are counted. Like the paper, it knows nothing of
 * traffic, shared fibers or latency.
 */
public final class CoverageIlp {
    public static final int MOST_ROUTERS = 20;
    /** Limits are in the solver's deterministic time, which does not depend on the machine. */
    private static final double LIMIT_TO_PROVE_MS = 10_000;

    private static final double LIMIT_TO_IMPROVE_MS = 2_000;
    /** Beyond this a proof is out of reach, so the solver stops sooner. */
    private static final int MOST_ROUTERS_TO_PROVE = 8;

    private final WeightProblem problem;
    private final IgpGraph graph;
    private final CpModel model = new CpModel();
    private final IntVar[] weights;
    private final IntVar[][] distance;

    private CoverageIlp(WeightProblem problem, int[] start) {
        this.problem = problem;
        graph = problem.graph;
        weights = new IntVar[start.length];
        for (int link = 0; link < start.length; link++) {
            weights[link] = model.newIntVar(problem.lowest[link], problem.highest[link], "");
            model.addHint(weights[link], start[link]);
        }
        Arrays.stream(problem.links).forEach(link -> model.addEquality(weights[link], weights[problem.tied[link][0]]));
        long[][] least = new Distances(graph, problem.lowest).between;
        long[][] most = new Distances(graph, problem.highest).between;
        distance = new IntVar[graph.routers][graph.routers];
        for (int first = 0; first < graph.routers; first++) {
            for (int second = 0; second <= first; second++) {
                distance[first][second] = model.newIntVar(least[first][second], most[first][second], "");
                distance[second][first] = distance[first][second];
            }
        }
    }

    /** The best weights that the solver finds within the inventory's effort, or else the start. */
    public static WeightMethod.Proposal solve(WeightProblem problem, int[] start) {
        if (problem.graph.routers > MOST_ROUTERS) {
            throw new FindingException("weights.method: ilp takes at most " + MOST_ROUTERS
                    + " routers, and this network has " + problem.graph.routers + "; use search");
        }
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            throw new UsageException("cannot load the CP-SAT solver on this machine: " + e.getMessage());
        }
        return new CoverageIlp(problem, start).solve(start);
    }

    private WeightMethod.Proposal solve(int[] start) {
        LinearExprBuilder covered = LinearExpr.newBuilder();
        IntStream.range(0, graph.routers).forEach(destination -> covered.add(coveredTowards(destination)));
        model.maximize(covered);
        limitChanges();
        double limitMs = graph.routers <= MOST_ROUTERS_TO_PROVE ? LIMIT_TO_PROVE_MS : LIMIT_TO_IMPROVE_MS;
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setCatchSigintSignal(false)
                .setMaxDeterministicTime((double) problem.effort(limitMs) / 1000);
        CpSolverStatus status = solver.solve(model);
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return new WeightMethod.Proposal(start, false);
        }
        return new WeightMethod.Proposal(
                Arrays.stream(weights)
                        .mapToInt(weight -> (int) solver.value(weight))
                        .toArray(),
                status == CpSolverStatus.OPTIMAL);
    }

    private LinearExpr coveredTowards(int destination) {
        BoolVar[] nextHop = Stream.generate(() -> model.newBoolVar(""))
                .limit(graph.heads.length)
                .toArray(BoolVar[]::new);
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int router = 0; router < graph.routers; router++) {
            if (router != destination) {
                followShortestPaths(router, destination, nextHop);
                sum.add(covered(router, destination, nextHop));
            }
        }
        // The paper's Lemma 1, which the solver would be slow to find.
        model.addLessOrEqual(sum, 2L * (problem.links.length - graph.routers + 1));
        return sum.build();
    }

    private void followShortestPaths(int router, int destination, BoolVar[] nextHop) {
        for (int arc : graph.arcsFrom[router]) {
            LinearExpr via =
                    LinearExpr.sum(new IntVar[] {weights[linkOf(arc)], distance[graph.heads[arc]][destination]});
            model.addLessOrEqual(distance[router][destination], via);
            model.addEquality(distance[router][destination], via).onlyEnforceIf(nextHop[arc]);
            model.addLessThan(distance[router][destination], via).onlyEnforceIf(nextHop[arc].not());
        }
        model.addBoolOr(Arrays.stream(graph.arcsFrom[router])
                .mapToObj(arc -> nextHop[arc])
                .toArray(BoolVar[]::new));
    }

    /** The next hop is loop-free too, so protection takes two such links. The printed constraint (7) asks for one. */
    private BoolVar covered(int router, int destination, BoolVar[] nextHop) {
        LinearExprBuilder loopFreeLinks = LinearExpr.newBuilder();
        for (int arc : graph.arcsFrom[router]) {
            int peer = graph.heads[arc];
            BoolVar loopFree = model.newBoolVar("");
            LinearExpr back = LinearExpr.sum(new IntVar[] {distance[peer][router], distance[router][destination]});
            model.addLessThan(distance[peer][destination], back).onlyEnforceIf(loopFree);
            model.addEquality(distance[peer][destination], back).onlyEnforceIf(loopFree.not());
            model.addImplication(nextHop[arc], loopFree);
            if (peer != destination) {
                model.addImplication(nextHop[reverse(arc)], loopFree.not());
            }
            loopFreeLinks.add(loopFree);
        }
        BoolVar covered = model.newBoolVar("");
        model.addGreaterOrEqual(loopFreeLinks, LinearExpr.affine(covered, 1, 1));
        return covered;
    }

    private void limitChanges() {
        if (problem.maxChanges < problem.links.length) {
            LinearExprBuilder changes = LinearExpr.newBuilder();
            for (int link : problem.links) {
                BoolVar changed = model.newBoolVar("");
                model.addEquality(weights[link], problem.stated[link]).onlyEnforceIf(changed.not());
                changes.add(changed);
            }
            model.addLessOrEqual(changes, problem.maxChanges);
        }
    }
}
