package dev.lightloom.planner.routing;

import dev.lightloom.inventory.Design;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All scenarios of the promise, in the order in which to replay them, and which of them a move has made stale. */
final class Scenarios {
    private static final Comparator<Scenario> MOST_TELLING_FIRST = Comparator.<Scenario>comparingInt(
                    scenario -> -scenario.linksSized)
            .thenComparing(scenario -> scenario.repairing)
            .thenComparingInt(scenario -> scenario.failure);

    final Scenario[] inOrder;
    private final Layout layout;
    private final Outage outage;
    private final @Nullable Scenario[] converged;
    private final @Nullable Scenario[] repairing;

    Scenarios(Layout layout, Outage outage, boolean withRepair) {
        this.layout = layout;
        this.outage = outage;
        Design design = layout.network().design();
        converged = create(design.restoreAll(), false);
        repairing = create(withRepair && layout.network().usesAlternates() && design.priorityFraction() > 0, true);
        inOrder = Stream.concat(Arrays.stream(converged), Arrays.stream(repairing))
                .filter(Objects::nonNull)
                .toArray(Scenario[]::new);
    }

    private @Nullable Scenario[] create(boolean wanted, boolean state) {
        @Nullable Scenario[] scenarios = new Scenario[outage.failureCount()];
        for (int failure = 0; wanted && failure < scenarios.length; failure++) {
            if (outage.promised(failure)) {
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
    @SuppressWarnings("ReferenceEquality") // Paths and alternate lists are shared, never copied.
    void markTouched() {
        for (int i = 0; i < layout.changeCount(); i++) {
            int link = layout.changedLink(i);
            Slot before = layout.before(link);
            Slot now = layout.now(link);
            if (before.path != null && now.path != null && before.path != now.path) {
                markRerouted(link, before.path, now.path);
            }
            for (int side = 0; side < 2 && now.path != null; side++) {
                if (before.via[side] != now.via[side] || before.viaByDestination[side] != now.viaByDestination[side]) {
                    markRepairsOf(2 * link + side);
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
            mark(converged[outage.ofLink(link)]);
            mark(repairing[outage.ofLink(link)]);
        }
    }

    /** Parallel links are included, since some platforms share alternates among them. */
    private void markRepairsOf(int arc) {
        mark(repairing[outage.ofRouter(layout.head(arc))]);
        int[] arcs = layout.arcsFrom(layout.tail(arc));
        for (int i = 0; i < layout.degree(layout.tail(arc)); i++) {
            if (layout.head(arcs[i]) == layout.head(arc)) {
                mark(repairing[outage.ofLink(arcs[i] >> 1)]);
                for (int risk : layout.path(arcs[i] >> 1).fatalRisks()) {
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
