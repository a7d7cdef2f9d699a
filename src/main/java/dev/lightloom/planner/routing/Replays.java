package dev.lightloom.planner.routing;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.resources.Headroom;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Replays scenarios one by one, or all of a large layout's at once on several cores. */
final class Replays {
    private static final int MOST_LANES = 16;

    /** Scenarios times routers that are worth a task of their own. */
    private static final int PER_LANE = 2000;

    private final Layout layout;
    private final Supplier<ScenarioReplay> factory;
    private final List<ScenarioReplay> lanes = new ArrayList<>();

    Replays(Layout layout, ShortestPaths paths, Headroom headroom, boolean exact) {
        this.layout = layout;
        factory = () -> new ScenarioReplay(layout, paths, headroom, exact);
        lanes.add(factory.get());
    }

    long work() {
        long work = 0;
        for (ScenarioReplay lane : lanes) {
            work += lane.work();
        }
        return work;
    }

    void layoutChanged() {
        lanes.forEach(ScenarioReplay::layoutChanged);
    }

    void loadWithoutFailure(NormalLoads base) {
        lanes.get(0).loadWithoutFailure(base);
    }

    void run(Scenario scenario, NormalLoads base, @Nullable List<Fault> faults) {
        lanes.get(0).run(scenario, base, faults);
    }

    /** A small layout's are left to be replayed one by one. So are repairs under TI-LFA, which share the stacks that they compute. */
    void runAll(Scenario[] scenarios, NormalLoads base) {
        int count = Math.min(MOST_LANES, scenarios.length * layout.network().routerCount() / PER_LANE);
        if (count < 2) {
            return;
        }
        while (lanes.size() < count) {
            lanes.add(factory.get());
        }
        IntStream.range(0, count).parallel().forEach(lane -> {
            for (int i = lane; i < scenarios.length; i += count) {
                if (!scenarios[i].replayed
                        && !(scenarios[i].repairing && layout.network().usesSegments())) {
                    lanes.get(lane).run(scenarios[i], base, null);
                }
            }
        });
    }
}
