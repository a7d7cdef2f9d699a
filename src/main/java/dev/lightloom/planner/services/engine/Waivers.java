package dev.lightloom.planner.services.engine;

import dev.lightloom.planner.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Which fibers a partial grade leaves unprotected. */
final class Waivers {
    private Waivers() {}

    /**
     * Partial spatial protection. On each link of the backup whose reserve would have to grow, the fiber to blame is
     * waived first. The rest of the grade goes to the fibers for which those links hold most, since they are the
     * next to stand in the way of sharing.
     */
    static BitSet toShare(Network network, Exposure exposure, List<LitLink> backup, BitSet alreadyWaived) {
        Request request = exposure.request();
        BitSet waived = (BitSet) alreadyWaived.clone();
        int[] fibers = exposure.fibers().stream().toArray();
        for (LitLink link : backup) {
            int worst = -1;
            for (int fiber : fibers) {
                worst = link.held(fiber) > (worst < 0 ? 0 : link.held(worst)) ? fiber : worst;
            }
            if (worst >= 0 && link.held(worst) + request.units() > link.reservedUnits()) {
                waiveIfAllowed(network, request, waived, worst);
            }
        }
        Arrays.stream(fibers)
                .boxed()
                .sorted(Comparator.comparingLong(fiber -> -held(backup, fiber)))
                .forEachOrdered(fiber -> waiveIfAllowed(network, request, waived, fiber));
        return waived;
    }

    /** What more the grade allows to waive: any one run of neighbouring fibers on the working path. */
    static List<BitSet> candidates(Network network, Exposure exposure, BitSet waived) {
        List<Integer> fibers = new ArrayList<>();
        int router = exposure.request().from();
        for (LitLink link : exposure.primary()) {
            List<Integer> route = new ArrayList<>(link.lineup().route().stream()
                    .filter(link.risks()::get)
                    .boxed()
                    .toList());
            if (link.lineup().first() != router) {
                Collections.reverse(route);
            }
            fibers.addAll(route);
            router = link.opposite(router);
        }
        Set<BitSet> found = new LinkedHashSet<>();
        for (int start = 0; start < fibers.size(); start++) {
            BitSet wider = (BitSet) waived.clone();
            for (int end = start;
                    end < fibers.size() && waiveIfAllowed(network, exposure.request(), wider, fibers.get(end));
                    end++) {
                found.add((BitSet) wider.clone());
            }
        }
        found.remove(waived);
        return List.copyOf(found);
    }

    private static long held(List<LitLink> backup, int fiber) {
        long sum = 0;
        for (LitLink link : backup) {
            sum += link.held(fiber);
        }
        return sum;
    }

    private static boolean waiveIfAllowed(Network network, Request request, BitSet waived, int fiber) {
        boolean before = waived.get(fiber);
        waived.set(fiber);
        waived.set(fiber, before || network.plant().allows(request.grade(), waived));
        return waived.get(fiber);
    }
}
