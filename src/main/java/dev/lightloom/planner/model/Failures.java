package dev.lightloom.planner.model;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Promise;
import dev.lightloom.inventory.Router;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The single failures, and which of them are promised. Every stage numbers them alike: the plant's cuts (fibers, then
 * shared-risk groups), the routers, and then the links.
 */
public final class Failures {
    private final FiberPlant plant;
    private final List<Router> routers;
    private final int[] sites;
    private final Set<Design.FailureKind> kinds;
    private final BitSet splitting = new BitSet();

    Failures(FiberPlant plant, List<Router> routers, int[] sites, Promise promise) {
        this.plant = plant;
        this.routers = routers;
        this.sites = sites;
        kinds = promise.failures();
        IntStream.range(1, sites.length).forEach(router -> splitting.or(separating(0, router)));
    }

    public int ofRouter(int router) {
        return plant.riskCount() + router;
    }

    public int ofLink(int link) {
        return ofRouter(sites.length) + link;
    }

    public boolean isCut(int failure) {
        return failure < plant.riskCount();
    }

    /** The router that fails, or -1. */
    public int deadRouter(int failure) {
        return isCut(failure) || failure >= ofLink(0) ? -1 : failure - ofRouter(0);
    }

    public boolean routersFail() {
        return kinds.contains(Design.FailureKind.ROUTER);
    }

    /** Whether the promise covers a link failing on its own. 1+1 saves it from the loss of a lightpath, but not of a port. */
    public boolean linkFails(boolean opticallyProtected) {
        return kinds.contains(Design.FailureKind.PORT)
                || (!opticallyProtected && kinds.contains(Design.FailureKind.LIGHTPATH));
    }

    /** Whether the failure is part of the promise, in some layout. */
    public boolean promised(int failure) {
        return isCut(failure) ? plant.promised(failure) : deadRouter(failure) >= 0 ? routersFail() : linkFails(false);
    }

    /** Whether the failure leaves no fibers between some two routers. */
    public boolean splits(int failure) {
        return splitting.get(failure);
    }

    /** Whether it leaves none between these two, which excuses their traffic. */
    public boolean separates(int failure, int router, int other) {
        return isCut(failure) && plant.separates(failure, sites[router], sites[other]);
    }

    /** Whether it separates the two routers, or kills one. */
    public boolean parts(int failure, int router, int other) {
        return failure == ofRouter(router) || failure == ofRouter(other) || separates(failure, router, other);
    }

    /** The cuts that separate two routers. */
    public BitSet separating(int router, int other) {
        BitSet cuts = new BitSet();
        for (int cut = 0; cut < plant.riskCount(); cut++) {
            cuts.set(cut, separates(cut, router, other));
        }
        return cuts;
    }

    /** The fibers that all routes between two routers cross. */
    public BitSet bridgesBetween(int router, int other) {
        return separating(router, other).get(0, plant.fiberCount());
    }

    /** The name of a failure, as plans spell it. */
    public String name(int failure, IntFunction<String> linkName) {
        if (isCut(failure)) {
            return plant.riskName(failure);
        }
        return deadRouter(failure) >= 0
                ? "router " + routers.get(deadRouter(failure)).name()
                : "link " + linkName.apply(failure - ofLink(0));
    }
}
