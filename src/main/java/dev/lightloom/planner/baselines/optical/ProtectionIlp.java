package dev.lightloom.planner.baselines.optical;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.lightloom.planner.protection.optical.LinkOption;
import dev.lightloom.planner.protection.optical.LowerBound;
import dev.lightloom.planner.protection.optical.Mesh;
import dev.lightloom.planner.protection.optical.MeshDesign;
import dev.lightloom.planner.protection.optical.Rerouting;
import dev.lightloom.planner.protection.optical.Streams;
import dev.lightloom.planner.protection.optical.Symmetry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The dissertation's integer program (section 2.2.3.1) for the fewest 1+1 links with simple alternates on fixed routes,
 * solved by CP-SAT. One worker and a limit in the solver's own deterministic time make the answer repeatable.
 */
public final class ProtectionIlp {
    private static final double DETERMINISTIC_TIME = 5;

    /** The solver has proved that no design has fewer 1+1 links than {@code bound}. */
    public record Result(MeshDesign protection, int bound) {
        public boolean optimal() {
            return protection.protectedLinks() == bound;
        }
    }

    private final Mesh mesh;
    private final int size;
    private final CpModel model = new CpModel();
    /** By arc; both arcs of a link have the same variable. */
    private final BoolVar[] guarded;

    private final LinkOption[] plain;
    private final long[] spare;
    /** By arc and then node. */
    private final List<SortedMap<Integer, BoolVar>> alternates = new ArrayList<>();

    private ProtectionIlp(Mesh mesh) {
        this.mesh = mesh;
        size = mesh.size();
        guarded = new BoolVar[size * size];
        plain = new LinkOption[size * size];
        spare = new long[size * size];
        LinearExprBuilder count = LinearExpr.newBuilder();
        IntStream.range(0, mesh.edges().size()).forEach(edge -> count.add(addLink(edge)));
        IntStream.range(0, size * size).forEach(arc -> alternates.add(addAlternates(arc)));
        for (int arc = 0; arc < size * size; arc++) {
            for (int cut = 0;
                    arc / size != arc % size && cut < mesh.network().plant().riskCount();
                    cut++) {
                limitLoad(arc, cut);
            }
        }
        LowerBound.of(mesh, true).ifPresent(bound -> addBound(bound, count));
        model.minimize(count);
    }

    /** Empty on a machine for which the solver has no native library. */
    public static Optional<Result> solve(Mesh mesh) {
        try {
            Loader.loadNativeLibraries();
            return Optional.of(new ProtectionIlp(mesh).solve());
        } catch (UnsatisfiedLinkError unavailable) {
            return Optional.empty();
        }
    }

    private BoolVar addLink(int edge) {
        BoolVar variable = model.newBoolVar("");
        List<LinkOption> options = mesh.edges().get(edge).options();
        if (options.get(0).opticallyProtected()) {
            model.addEquality(variable, 1);
        }
        for (int arc : mesh.arcs(edge)) {
            guarded[arc] = variable;
            plain[arc] = options.get(0);
            spare[arc] = options.stream()
                    .mapToLong(option -> mesh.spareBps(arc, option))
                    .min()
                    .orElseThrow();
        }
        return variable;
    }

    /** Constraint 1: protection or exactly one alternate. Constraint 3: where routers fail, the alternate has protection. */
    private SortedMap<Integer, BoolVar> addAlternates(int arc) {
        SortedMap<Integer, BoolVar> choices = new TreeMap<>();
        int from = arc / size;
        int to = arc % size;
        if (mesh.streamBps(arc) == 0) {
            return choices;
        }
        for (int node = 0; node < size; node++) {
            if (node != from
                    && node != to
                    && mesh.streamBps(arc) <= Math.min(spare[from * size + node], spare[node * size + to])) {
                BoolVar chosen = model.newBoolVar("");
                choices.put(node, chosen);
                if (plain[arc].path().failsTogetherWith(plain[from * size + node].path())) {
                    model.addImplication(chosen, guarded[from * size + node]);
                }
                if (mesh.routersFail() || plain[arc].path().failsTogetherWith(plain[node * size + to].path())) {
                    model.addImplication(chosen, guarded[node * size + to]);
                }
            }
        }
        model.addExactlyOne(Stream.concat(Stream.of(guarded[arc]), choices.values().stream())
                .toArray(Literal[]::new));
        return choices;
    }

    /** Constraint 2: the streams that a cut sends over an arc, as their first or second hop, fit there. */
    private void limitLoad(int arc, int cut) {
        LinearExprBuilder load = LinearExpr.newBuilder();
        long most = 0;
        for (int node = 0; node < size; node++) {
            most += addStream(load, arc - arc % size + node, arc % size, cut);
            most += addStream(load, node * size + arc % size, arc / size, cut);
        }
        if (most > spare[arc]) {
            model.addLessOrEqual(load, spare[arc]);
        }
    }

    private long addStream(LinearExprBuilder load, int arc, int via, int cut) {
        BoolVar chosen = alternates.get(arc).get(via);
        if (chosen == null || !plain[arc].path().failsWith(cut)) {
            return 0;
        }
        load.addTerm(chosen, mesh.streamBps(arc));
        return mesh.streamBps(arc);
    }

    private void addBound(LowerBound bound, LinearExprBuilder count) {
        model.addGreaterOrEqual(count, bound.links());
        for (int router = 0; router < size; router++) {
            BoolVar[] links = Arrays.stream(guarded, router * size, (router + 1) * size)
                    .filter(Objects::nonNull)
                    .toArray(BoolVar[]::new);
            model.addGreaterOrEqual(LinearExpr.sum(links), bound.perRouter());
        }
    }

    private Result solve() {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setMaxDeterministicTime(DETERMINISTIC_TIME * mesh.effort());
        CpSolverStatus status = solver.solve(model);
        int bound = (int) Math.max(
                LowerBound.of(mesh, true).map(LowerBound::links).orElse(0),
                Math.ceil(solver.bestObjectiveBound() - 1e-6));
        if (status == CpSolverStatus.UNKNOWN) {
            return new Result(new Streams(mesh, Symmetry.identity(mesh)).snapshot(), bound);
        }
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            throw new IllegalStateException("protecting every link is a solution, yet CP-SAT answered " + status);
        }
        List<LinkOption> options = mesh.edges().stream()
                .map(edge -> edge.options()
                        .get(
                                solver.booleanValue(guarded[edge.first() * size + edge.second()])
                                        ? edge.firstProtected()
                                        : 0))
                .toList();
        List<Integer> nodes = alternates.stream()
                .map(choices -> choices.entrySet().stream()
                        .filter(choice -> solver.booleanValue(choice.getValue()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(Rerouting.NONE))
                .toList();
        return new Result(new MeshDesign(mesh, options, nodes), bound);
    }
}
