package dev.lightloom.planner.services.engine;

import java.util.BitSet;
import java.util.List;

/** A backup that rejoins its working path on protected links falls into segments, each bypassing the part between. */
final class Segments {
    private Segments() {}

    /** Those of the backed risks under which the segment that holds the backup's link number {@code at} is used. */
    static BitSet risksBypassed(Exposure exposure, List<LitLink> backup, int at, BitSet backed) {
        List<LitLink> primary = exposure.primary();
        int source = exposure.request().from();
        int start = 0;
        int end = primary.size();
        int lastShared = -1;
        for (int step = 0; step < backup.size(); step++) {
            int shared = primary.indexOf(backup.get(step));
            if (shared < 0) {
                continue;
            }
            if (shared < lastShared || routerBefore(source, primary, shared) != routerBefore(source, backup, step)) {
                // It meets the working path against the flow, so its parts are of no use alone.
                return backed;
            }
            lastShared = shared;
            start = step < at ? shared + 1 : start;
            end = step > at ? Math.min(end, shared) : end;
        }
        BitSet risks = new BitSet();
        primary.subList(start, end).forEach(link -> risks.or(link.risks()));
        risks.and(backed);
        return risks;
    }

    private static int routerBefore(int source, List<LitLink> path, int step) {
        int router = source;
        for (LitLink link : path.subList(0, step)) {
            router = link.opposite(router);
        }
        return router;
    }
}
