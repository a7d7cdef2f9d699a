package dev.lightloom.planner.bypass;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.lightloom.planner.routing.Layout;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A lower bound on the spare capacity of any bypasses for these LSPs and merge points: the linear program in which each
 * bypass may split over any safe paths, of any length, and each arc's spare capacity covers every failure.
 */
final class SpareBound {
    /** Larger programs take minutes. */
    private static final int MOST_VARIABLES = 40_000;

    /** In the solver's own count of work, which is the same on every run. */
    private static final String LIMITS = "max_deterministic_time: 60 use_dual_simplex: true";

    private final Backbone backbone;
    private final Loads loads;
    private final MPSolver solver;
    private final MPConstraint[][] fits;

    /** Empty if the program is too large to be solved within the limits. */
    static OptionalDouble gbps(Tunnels planned) {
        Tunnels tunnels = planned.replayed();
        List<Detour> detours = tunnels.detours();
        if ((long) detours.size() * tunnels.backbone().arcCount() > MOST_VARIABLES) {
            return OptionalDouble.empty();
        }
        detours.forEach(detour -> tunnels.move(detour, Layout.NO_ARCS));
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver("GLOP");
        try {
            detours.forEach(new SpareBound(tunnels, solver)::route);
            solver.setSolverSpecificParametersAsString(LIMITS);
            return solver.solve() == MPSolver.ResultStatus.OPTIMAL
                    ? OptionalDouble.of(solver.objective().value())
                    : OptionalDouble.empty();
        } finally {
            solver.delete();
        }
    }

    private SpareBound(Tunnels withoutBypasses, MPSolver solver) {
        this.solver = solver;
        backbone = withoutBypasses.backbone();
        loads = withoutBypasses.loads();
        fits = new MPConstraint[backbone.arcCount()][backbone.failureCount()];
        for (int arc = 0; arc < fits.length; arc++) {
            MPVariable spare = solver.makeNumVar(0, MPSolver.infinity(), "");
            solver.objective().setCoefficient(spare, 1);
            for (int failure = 0; failure < backbone.failureCount(); failure++) {
                fits[arc][failure] = solver.makeConstraint(
                        -MPSolver.infinity(), loads.normalGbps(arc) - loads.repairingGbps(arc, failure));
                fits[arc][failure].setCoefficient(spare, -1);
            }
        }
        solver.objective().setMinimization();
    }

    /** Adds a unit of flow from the facility's router to its merge point. */
    private void route(Detour detour) {
        Layout layout = backbone.layout();
        Facility facility = detour.facility;
        int source = layout.tail(facility.arc);
        MPConstraint[] balance = IntStream.range(0, backbone.network().routerCount())
                .map(router -> router == source ? 1 : router == facility.merge ? -1 : 0)
                .mapToObj(surplus -> solver.makeConstraint(surplus, surplus))
                .toArray(MPConstraint[]::new);
        for (int arc = 0; arc < backbone.arcCount(); arc++) {
            if (!facility.barred.get(arc >> 1) && layout.head(arc) != source && layout.tail(arc) != facility.merge) {
                MPVariable part = solver.makeNumVar(0, 1, "");
                balance[layout.tail(arc)].setCoefficient(part, 1);
                balance[layout.head(arc)].setCoefficient(part, -1);
                charge(detour, arc, part);
            }
        }
    }

    /** A bypass to a dead router is loaded up to its last hop. Where else one breaks depends on its path, so that load is left out. */
    private void charge(Detour detour, int arc, MPVariable part) {
        for (int i = 0; i < detour.failures.length; i++) {
            Backbone.Failure failure = backbone.failure(detour.failures[i]);
            boolean certain =
                    !detour.facility.exposed.get(detour.failures[i]) || failure.deadRouter() == detour.facility.merge;
            if (certain && detour.gbps[i] > 0 && !failure.takesDown(arc)) {
                fits[arc][detour.failures[i]].setCoefficient(part, loads.share() * detour.gbps[i]);
            }
        }
    }
}
