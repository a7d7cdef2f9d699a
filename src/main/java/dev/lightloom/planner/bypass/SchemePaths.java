package dev.lightloom.planner.bypass;

import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.planner.bypass.cycles.PCycles;
import dev.lightloom.planner.bypass.cycles.Scope;
import dev.lightloom.planner.bypass.cycles.WorkingTraffic;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a scheme puts each new bypass. A router holds one bypass for a facility, so a p-cycle scheme takes one side of one
 * cycle; and where every side shares a risk with the protected link, the shortest safe path instead.
 */
final class SchemePaths {
    private final RsvpSettings.Scheme scheme;
    private final Scope scope;
    private final WorkingTraffic traffic;
    private @Nullable PCycles cycles;
    private int offCycle;

    SchemePaths(Backbone backbone, RsvpSettings.Scheme scheme, Map<Trunk, int[]> lsps) {
        this.scheme = scheme;
        scope = Scope.of(backbone.network().design());
        traffic = new WorkingTraffic(backbone.layout());
        lsps.forEach((trunk, path) -> traffic.add(path, trunk.gbps()));
    }

    /** Cycles are looked for only now, so that a network whose bypasses all stay needs none. */
    int[] of(Facility facility) {
        if (scheme == RsvpSettings.Scheme.DIRECT || scheme == RsvpSettings.Scheme.PURE_FRR) {
            return facility.shortest;
        }
        if (cycles == null) {
            cycles = PCycles.of(scheme, traffic, scope);
        }
        Optional<int[]> side = cycles.paths(facility.arc, facility.merge)
                .filter(facility::allows)
                .findFirst();
        offCycle += side.isPresent() ? 0 : 1;
        return side.orElse(facility.shortest);
    }

    WorkingTraffic traffic() {
        return traffic;
    }

    /** How many bypasses could follow no cycle. */
    int offCycle() {
        return offCycle;
    }
}
