package dev.lightloom.planner.routing;

import static dev.lightloom.planner.model.Arcs.linkOf;
import static java.util.Objects.requireNonNull;

import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Failures;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.OpticalPath;
import dev.lightloom.planner.model.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All scenarios of the promise, in the order in which to replay them, and which of them a move has made stale. */
final class Scenarios {
    private static final Comparator<Scenario> MOST_TELLING_FIRST = Comparator.<Scenario>comparingInt(
                    scenario -> -scenario.linksSized)
            .thenComparing(scenario -> !scenario.repairing)
            .thenComparingInt(scenario -> scenario.failure);

    /** Those of slots that have never held a link are left out. */
    Scenario[] inOrder = {};

    private int covered;
    private final Layout layout;
    private final Failures failures;
    private final @Nullable Scenario[] converged;
    private final @Nullable Scenario[] repairing;

    Scenarios(Layout layout, boolean withRepair) {
        this.layout = layout;
        failures = layout.network().failures();

        converged = create(layout.network().igpRestores(), false);
        repairing = create(withRepair && layout.network().repairedShare() > 0, true);
        cover();
    }

    /** Takes in the failures of new slots. */
    void cover() {
        int from = covered;
        covered = Math.max(from, failures.ofLink(layout.slotsInUse()));
        if (covered > from) {
            inOrder = Stream.of(
                            Arrays.stream(inOrder),
                            Arrays.stream(converged, from, covered),
                            Arrays.stream(repairing, from, covered))
                    .flatMap(some -> some)
                    .filter(Objects::nonNull)
                    .toArray(Scenario[]::new);
        }
    }

    /** This evaluator's scenario for the same failure and state as another's. */
    Scenario like(Scenario other) {
        return requireNonNull((other.repairing ? repairing : converged)[other.failure]);
    }

    /** Takes over the kept results and the order of a layout that is the same. */
    void assign(Scenarios other) {
        inOrder = new Scenario[other.inOrder.length];
        covered = other.covered;
        for (int i = 0; i < inOrder.length; i++) {
            inOrder[i] = like(other.inOrder[i]);
            inOrder[i].assign(other.inOrder[i]);
        }
    }

    /** The scenarios in which a move is likeliest to have faults: those that had some, and the repairs of the {@link Suspects suspect} cuts. */
    List<Scenario> suspects(BitSet cuts) {
        List<Scenario> found = new ArrayList<>();
        for (Scenario scenario : inOrder) {
            if (scenario.result.faults > 0) {
                found.add(scenario);
            }
        }
        for (int cut = cuts.nextSetBit(0); cut >= 0; cut = cuts.nextSetBit(cut + 1)) {
            Scenario repair = repairing[cut];
            if (repair != null) {
                found.add(repair);
            }
        }
        return found;
    }

    private @Nullable Scenario[] create(boolean wanted, boolean state) {
        @Nullable Scenario[] scenarios = new Scenario[layout.failureCount()];
        for (int failure = 0; wanted && failure < scenarios.length; failure++) {
            if (failures.promised(failure)) {
                scenarios[failure] = new Scenario(failure, state);
            }
        }
        return scenarios;
    }

    /** Puts first the scenarios that size the most links, since they expose a bad move soonest. */
    void sortBy(@Nullable Scenario[] sizedBy) {
        for (Scenario scenario : inOrder) {
            scenario.linksSized = 0;
        }
        for (Scenario scenario : sizedBy) {
            if (scenario != null) {
                scenario.linksSized++;
            }
        }
        Arrays.sort(inOrder, MOST_TELLING_FIRST);
    }

    void markAll() {
        for (Scenario scenario : inOrder) {
            scenario.stale = true;
        }
    }

    /** Marks the scenarios that see a change of route or alternate. No link may have come, gone or changed weight. */
    @SuppressWarnings("ReferenceEquality") // Paths are shared, never copied.
    void markTouched() {
        for (int i = 0; i < layout.changeCount(); i++) {
            int link = layout.changedLink(i);
            Slot before = layout.before(link);
            Slot now = layout.now(link);
            OpticalPath old = before.path();
            OpticalPath path = now.path();
            if (old != null && path != null && old != path) {
                markRerouted(link, old, path);
                markSharing(link, old, path);
            }
            for (int side = 0; side < 2 && path != null; side++) {
                if (!before.repairsLike(now, side)) {
                    markRepairsOf(Arcs.from(link, side));
                }
            }
        }
    }

    private void markRerouted(int link, OpticalPath before, OpticalPath now) {
        for (int risk = 0; risk < layout.network().plant().riskCount(); risk++) {
            if (before.failsWith(risk) != now.failsWith(risk)) {
                mark(converged[risk]);
                mark(repairing[risk]);
            }
        }
        if (before.opticallyProtected() != now.opticallyProtected()) {
            mark(converged[failures.ofLink(link)]);
            mark(repairing[failures.ofLink(link)]);
        }
    }

    /** Under TI-LFA, the repairs of a link may shun the links that share a risk with it. */
    private void markSharing(int moved, OpticalPath before, OpticalPath now) {
        for (int link = 0; link < layout.slotsInUse() && layout.network().shunsSharedRisks(); link++) {
            if (layout.exists(link)
                    && (link == moved
                            || layout.path(link).sharedGroups(before)
                                    != layout.path(link).sharedGroups(now))) {
                markRepairsOf(Arcs.forward(link));
                markRepairsOf(Arcs.backward(link));
            }
        }
    }

    /** Parallel links are included, since some platforms share alternates among them. */
    private void markRepairsOf(int arc) {
        mark(repairing[failures.ofRouter(layout.head(arc))]);
        int[] arcs = layout.arcsFrom(layout.tail(arc));
        for (int i = 0; i < layout.degree(layout.tail(arc)); i++) {
            if (layout.head(arcs[i]) == layout.head(arc)) {
                mark(repairing[failures.ofLink(linkOf(arcs[i]))]);
                for (int risk : layout.path(linkOf(arcs[i])).fatalRisks()) {
                    mark(repairing[risk]);
                }
            }
        }
    }

    private static void mark(@Nullable Scenario scenario) {
        if (scenario != null) {
            scenario.stale = true;
        }
    }
}
