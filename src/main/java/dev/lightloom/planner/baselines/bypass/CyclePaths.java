package dev.lightloom.planner.baselines.bypass;

import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.protection.rsvp.BypassRouting;
import dev.lightloom.planner.protection.rsvp.Facility;
import dev.lightloom.planner.protection.rsvp.LspDemand;
import dev.lightloom.planner.protection.rsvp.TeTopology;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a p-cycle scheme puts each new bypass. A router holds one bypass for a facility, so the scheme takes one side of one
 * cycle; and where every side shares a risk with the protected link, the shortest safe path instead.
 */
public final class CyclePaths implements BypassRouting.FirstPaths {
    private final RsvpSettings.Scheme scheme;
    private final ProtectedPart scope;
    private final WorkingTraffic traffic;
    private @Nullable PCycles cycles;
    private int offCycle;

    public CyclePaths(TeTopology topology, RsvpSettings.Scheme scheme, Map<LspDemand, int[]> lsps) {
        this.scheme = scheme;
        scope = ProtectedPart.of(topology.network().inventory().design());
        traffic = traffic(topology.layout(), lsps);
    }

    /** Cycles are looked for only now, so that a network whose bypasses all stay needs none. */
    @Override
    public int[] of(Facility facility) {
        if (cycles == null) {
            cycles = PCycles.of(scheme, traffic, scope);
        }
        Optional<int[]> side = cycles.paths(facility.arc, facility.merge)
                .filter(facility::allows)
                .findFirst();
        offCycle += side.isPresent() ? 0 : 1;
        return side.orElse(facility.shortest);
    }

    public static WorkingTraffic traffic(Layout layout, Map<LspDemand, int[]> lsps) {
        WorkingTraffic traffic = new WorkingTraffic(layout);
        lsps.forEach((demand, path) -> traffic.add(path, demand.gbps()));
        return traffic;
    }

    /** How many bypasses could follow no cycle. */
    public int offCycle() {
        return offCycle;
    }
}
