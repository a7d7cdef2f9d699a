package dev.lightloom.planner.bypass;

import dev.lightloom.planner.routing.Layout;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Moves tunnels off links that cannot grow, because their capacity is stated or their bundle is full. Bypasses go first,
 * since moving one touches no traffic. Once everything fits, each tunnel that can go back to where it was does.
 */
final class Relief {
    private static final int BYPASS_STEPS = 400;
    private static final int LEAST_STEPS = 4000;
    private static final int STEPS_PER_LSP = 100;
    private static final int MOST_STEPS = 20_000;

    /** In Gb/s of the bill for each Gb/s of the average LSP: enough to let a shortfall grow a little now and then. */
    private static final double TEMPERATURE = 100;

    private final Tunnels tunnels;
    private final Bill bill;
    private final SharingSearch sharing;
    private final LspRouter router;
    private final SplittableRandom random;
    private final double temperature;

    Relief(Tunnels tunnels, Bill bill, SharingSearch sharing) {
        this.tunnels = tunnels;
        this.bill = bill;
        this.sharing = sharing;
        router = new LspRouter(tunnels.facilities());
        random = new SplittableRandom(tunnels.backbone().network().design().seed());
        temperature = TEMPERATURE
                * tunnels.lsps().keySet().stream()
                        .mapToDouble(Trunk::gbps)
                        .average()
                        .orElse(0);
    }

    void run() {
        Map<Trunk, int[]> lsps = new LinkedHashMap<>(tunnels.lsps());
        List<Detour> first = tunnels.detours();
        List<int[]> firstPaths = SharingSearch.paths(first);
        long steps = LEAST_STEPS + sharing.withEffort(Math.min(MOST_STEPS, (long) STEPS_PER_LSP * lsps.size()));
        List<Detour> detours = first;
        int[] overfull = bill.overfullArcs();
        for (long step = 0; step < steps && overfull.length > 0; step++) {
            int arc = overfull[random.nextInt(overfull.length)];
            double heat = step < BYPASS_STEPS ? 0 : temperature * (steps - step) / steps;
            if (step < BYPASS_STEPS || random.nextBoolean()) {
                sharing.relieve(arc, detours, heat);
            } else if (moveAnLsp(arc, detours, heat)) {
                detours = tunnels.detours();
            }
            overfull = bill.overfullArcs();
        }
        while (overfull.length == 0 && takeBack(lsps, first, firstPaths)) {
            overfull = bill.overfullArcs();
        }
    }

    /** Takes an LSP off the arc, or off a link whose bypass crosses the arc. */
    private boolean moveAnLsp(int overfull, List<Detour> detours, double heat) {
        List<Detour> crossing = sharing.filling(overfull, detours);
        int arc = crossing.isEmpty() || random.nextBoolean() ? overfull : crossing.get(0).facility.arc;
        List<Trunk> riders = tunnels.lsps().entrySet().stream()
                .filter(lsp ->
                        lsp.getKey().gbps() > 0 && Arrays.stream(lsp.getValue()).anyMatch(hop -> hop == arc))
                .map(Map.Entry::getKey)
                .toList();
        if (riders.isEmpty()) {
            return false;
        }
        Trunk trunk = riders.get(random.nextInt(riders.size()));
        int[] old = tunnels.path(trunk);
        double before = bill.total();
        tunnels.move(trunk, Layout.NO_ARCS);
        int[] path = router.cheapest(
                trunk,
                hop -> hop == arc
                        ? PathSearch.BARRED
                        : trunk.gbps() * (1 + 2 * random.nextDouble())
                                + bill.rise(hop, tunnels.loads().peakGbps(hop) + trunk.gbps()));
        if (path.length == 0 || router.exposure(trunk, path) > router.exposure(trunk, old)) {
            tunnels.move(trunk, old);
            return false;
        }
        tunnels.move(trunk, path);
        List<Detour> guards = tunnels.detoursOf(path).toList();
        List<int[]> guardPaths = SharingSearch.paths(guards);
        sharing.shake(guards, 0);
        if (sharing.accepts(bill.total() - before, heat)) {
            return true;
        }
        sharing.restore(guards, guardPaths);
        tunnels.move(trunk, old);
        return false;
    }

    private boolean takeBack(Map<Trunk, int[]> lsps, List<Detour> detours, List<int[]> paths) {
        boolean any = false;
        for (Map.Entry<Trunk, int[]> lsp : lsps.entrySet()) {
            any |= takeBack(tunnels.path(lsp.getKey()), lsp.getValue(), path -> tunnels.move(lsp.getKey(), path));
        }
        for (int i = 0; i < detours.size(); i++) {
            Detour detour = detours.get(i);
            any |= takeBack(detour.path, paths.get(i), path -> tunnels.move(detour, path));
        }
        return any;
    }

    private boolean takeBack(int[] now, int[] original, Consumer<int[]> move) {
        if (Arrays.equals(now, original)) {
            return false;
        }
        move.accept(original);
        boolean fits = bill.overfullArcs().length == 0;
        if (!fits) {
            move.accept(now);
        }
        return fits;
    }
}
