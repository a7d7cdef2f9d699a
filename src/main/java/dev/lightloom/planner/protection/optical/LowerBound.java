package dev.lightloom.planner.protection.optical;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The fewest 1+1 links that a ring with equal streams and capacities can have.
 *
 * @param perRouter how many of them end at each router, at least
 * @param source the dissertation's theorem; empty if none asks for any
 */
public record LowerBound(int links, int perRouter, String source) {

    /** Empty unless the mesh is such a ring. Theorems 1b and 5 hold only if no link makes a detour. */
    public static Optional<LowerBound> of(Mesh mesh, boolean shortestRoutes) {
        Inventory inventory = mesh.network().inventory();
        OptionalInt spare = mesh.spareStreams();
        if (spare.isEmpty()
                || Ring.of(inventory).isEmpty()
                || !inventory.design().promise().failures().contains(Design.FailureKind.FIBER)) {
            return Optional.empty();
        }
        boolean shortest = shortestRoutes
                && inventory.links().values().stream()
                        .allMatch(link -> link.route().isEmpty());
        return Optional.of(of(
                mesh.size(),
                spare.getAsInt(),
                mesh.routersFail() && !mesh.twinned(),
                mesh.simpleAlternates(),
                shortest));
    }

    /** {@code spare} is R, the number of rerouted streams that fit on a link */
    public static LowerBound of(int nodes, int spare, boolean routersFail, boolean simple, boolean shortestRoutes) {
        if (routersFail || spare == 0) {
            // Each router with a 1+1 link to a destination is the root of a tree of alternates, of at most this size.
            int tree = simple ? 2 * spare + 1 : 2 * spare * spare + 1;
            return atEachRouter(nodes, (nodes - 2) / tree + 1, simple ? "Theorem 4" : "Theorem 3");
        }
        if (nodes % 2 == 0 && spare == 1) {
            return atEachRouter(nodes, 1, "Theorem 1");
        }
        if (shortestRoutes && nodes == 4 && spare == 2) {
            return new LowerBound(1, 0, "Theorem 1");
        }
        return shortestRoutes && nodes % 2 == 0 && simple
                ? new LowerBound(1, 0, "Theorem 5")
                : new LowerBound(0, 0, "");
    }

    private static LowerBound atEachRouter(int nodes, int each, String source) {
        return new LowerBound((nodes * each + 1) / 2, each, source);
    }
}
