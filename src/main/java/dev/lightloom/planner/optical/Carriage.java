package dev.lightloom.planner.optical;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.planner.draft.DraftLink;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.LinkTerms;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.OpticalPath;
import dev.lightloom.planner.routing.Sizing;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One way to carry a link of a mesh, sized for the link's own traffic.
 *
 * @param crossed between dual-router sites, whether the two links join the first router of each to the second of the other
 */
record Carriage(
        DraftLink link, OpticalPath path, double capacityGbps, double spectrumGhz, double cost, boolean crossed) {

    /** The cheapest transceivers for the need; empty if none can carry it on this path. */
    static Optional<Carriage> of(Network network, String id, Ends ends, OpticalPath path, double needGbps) {
        int first = network.router(ends.first());
        ListedLink listed = network.inventory().links().get(id);
        int weight = listed == null || listed.weight() == null ? Design.UNIFORM_WEIGHT : listed.weight();
        Layout alone = new Layout(network, 1);
        int slot = alone.add(first, network.router(ends.second()), weight, path, LinkTerms.of(network, id, null));
        Sizing size = new Sizing(alone).of(slot, needGbps);
        if (size.shortfallGbps() > 0) {
            return Optional.empty();
        }
        int site = network.site(first);
        DraftLink link = new DraftLink(
                id,
                ends,
                weight,
                path.routeFrom(site),
                path.protectionRouteFrom(site),
                network.transceivers().get(size.type()).name(),
                size.members());
        return Optional.of(new Carriage(link, path, size.capacityGbps(), size.spectrumGhz(), size.cost(), false));
    }

    boolean opticallyProtected() {
        return path.opticallyProtected();
    }

    boolean crosses(int fiber) {
        return IntStream.concat(Arrays.stream(path.working()), Arrays.stream(path.protection()))
                .anyMatch(one -> one == fiber);
    }

    Carriage withCrossing(boolean changed) {
        return new Carriage(link, path, capacityGbps, spectrumGhz, cost, changed);
    }
}
