package dev.lightloom.planner.routing;

import dev.lightloom.inventory.Design;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * One failure at a time, and what it takes down. Failures are numbered: the plant's risks, then the routers, then the link slots.
 */
public final class Outage {
    private final Layout layout;
    private final Network network;
    private final int risks;
    private final int firstLink;
    private final boolean routersFail;
    private final boolean portsFail;
    private final boolean lightpathsFail;

    final boolean[] down;
    final int[] downLinks;
    int downCount;
    /** The failed router, or -1. */
    int router = -1;
    /** The risk, if it splits the fiber plant; otherwise -1. */
    int separatingRisk = -1;

    public Outage(Layout layout) {
        this.layout = layout;
        network = layout.network();
        risks = network.plant().riskCount();
        firstLink = risks + network.routerCount();
        routersFail = network.design().failures().contains(Design.FailureKind.ROUTER);
        portsFail = network.design().failures().contains(Design.FailureKind.PORT);
        lightpathsFail = network.design().failures().contains(Design.FailureKind.LIGHTPATH);
        down = new boolean[layout.capacity()];
        downLinks = new int[layout.capacity()];
    }

    public int failureCount() {
        return firstLink + layout.capacity();
    }

    public int ofRouter(int failedRouter) {
        return risks + failedRouter;
    }

    public int ofLink(int link) {
        return firstLink + link;
    }

    public boolean isDown(int link) {
        return down[link];
    }

    /** Whether the promise covers this link failing on its own. */
    public boolean failsAlone(int link) {
        return portsFail || (lightpathsFail && !layout.path(link).opticallyProtected());
    }

    /** The promised failures that take down an arc's link and leave the router at its tail. */
    public int[] failuresOf(int arc) {
        int[] cuts = layout.path(arc >> 1).fatalRisks();
        int[] failures = Arrays.copyOf(cuts, cuts.length + 2);
        int count = cuts.length;
        if (routersFail) {
            failures[count++] = ofRouter(layout.head(arc));
        }
        if (failsAlone(arc >> 1)) {
            failures[count++] = ofLink(arc >> 1);
        }
        return Arrays.copyOf(failures, count);
    }

    /** Whether a promised failure, selected or not, takes the link down. */
    public boolean takesDown(int failure, int link) {
        if (failure < risks) {
            return layout.path(link).failsWith(failure);
        }
        return failure < firstLink
                ? layout.tail(2 * link) == failure - risks || layout.head(2 * link) == failure - risks
                : failure == ofLink(link);
    }

    /** Whether traffic between two routers must still arrive under a failure that leaves the first running. */
    public boolean demands(int failure, int source, int destination) {
        return failure < risks
                ? !network.plant().separates(failure, network.site(source), network.site(destination))
                : failure != ofRouter(destination);
    }

    /** Whether the failure can be part of the promise in some layout. */
    boolean promised(int failure) {
        return failure < risks
                ? network.plant().promised(failure)
                : failure < firstLink ? routersFail : portsFail || lightpathsFail;
    }

    /** Switches to a failure, and returns whether it is promised and takes any link down. */
    public boolean select(int failure) {
        while (downCount > 0) {
            down[downLinks[--downCount]] = false;
        }
        router = failure >= risks && failure < firstLink && routersFail ? failure - risks : -1;
        separatingRisk = failure < risks && network.plant().separates(failure) ? failure : -1;
        if (failure < risks) {
            for (int link = 0; link < layout.slotsInUse(); link++) {
                if (layout.exists(link) && layout.path(link).failsWith(failure)) {
                    takeDown(link);
                }
            }
        } else if (router >= 0) {
            for (int i = 0; i < layout.degree(router); i++) {
                takeDown(layout.arcsFrom(router)[i] >> 1);
            }
        } else if (failure >= firstLink && layout.exists(failure - firstLink) && failsAlone(failure - firstLink)) {
            takeDown(failure - firstLink);
        }
        return downCount > 0;
    }

    private void takeDown(int link) {
        down[link] = true;
        downLinks[downCount++] = link;
    }

    /** Whether this source's traffic is outside the promise: it has failed, or no fiber joins it to the destination. */
    public boolean excuses(int source, int destination) {
        return source == router
                || (separatingRisk >= 0
                        && network.plant()
                                .separates(
                                        separatingRisk,
                                        network.site(source),
                                        network.site(network.traffic().roots(destination)[0])));
    }

    /** The twin that takes over a site's traffic to this destination from the failed router, or -1. */
    int standIn(int destination) {
        return router >= 0 && network.traffic().handedOver(router, destination) >= 0 ? network.twin(router) : -1;
    }

    /** The name of a failure, as plans spell it. */
    public String name(int failure, IntFunction<String> linkName) {
        if (failure < risks) {
            return network.plant().riskName(failure);
        }
        return failure < firstLink
                ? "router " + network.router(failure - risks).name()
                : "link " + linkName.apply(failure - firstLink);
    }
}
