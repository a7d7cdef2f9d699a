package dev.lightloom.planner.protection.rsvp;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Reroutes the bypasses of a router that chooses among them, until none is taken for a link with which it fails. */
record Untangling(TunnelLoads tunnels) {
    void run() {
        for (List<BypassRoute> rivals : tunnels.table().rivalries()) {
            boolean improved = true;
            while (improved && tunnels.table().mismatches(rivals) > 0) {
                improved = improve(rivals);
            }
        }
    }

    /** Makes the first change that helps. Deployed bypasses are the last to be tried. */
    private boolean improve(List<BypassRoute> rivals) {
        int before = tunnels.table().mismatches(rivals);
        List<BypassRoute> movable = rivals.stream()
                .filter(route -> route.planned)
                .sorted(Comparator.comparing(
                        route -> tunnels.facilities().kept().containsKey(route.facility)))
                .toList();
        for (BypassRoute route : movable) {
            int[] old = route.path;
            for (int[] path : otherPaths(route)) {
                tunnels.move(route, path);
                if (tunnels.table().mismatches(rivals) < before) {
                    return true;
                }
            }
            tunnels.move(route, old);
        }
        return false;
    }

    /** Paths that are safe for a rival too, and paths by each first hop, which may be too long or unfit to be taken. */
    private List<int[]> otherPaths(BypassRoute route) {
        Layout layout = tunnels.topology().layout();
        int router = layout.tail(route.facility.arc);
        List<BitSet> bars = new ArrayList<>(List.of(new BitSet()));
        for (BypassRoute rival : route.rivals) {
            bars.get(0).or(rival.facility.barred);
            bars.add((BitSet) rival.facility.barred.clone());
        }
        for (int only = 0; only < layout.degree(router); only++) {
            BitSet others = new BitSet();
            Arrays.stream(layout.arcsFrom(router), 0, layout.degree(router)).forEach(arc -> others.set(linkOf(arc)));
            others.clear(linkOf(layout.arcsFrom(router)[only]));
            bars.add(others);
        }
        bars.forEach(barred -> barred.or(route.facility.barred));
        return bars.stream()
                .distinct()
                .map(barred -> tunnels.facilities().search().shortest(router, route.facility.merge, barred))
                .filter(path -> path.length > 0)
                .toList();
    }
}
