package dev.lightloom.planner.services.engine;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * A path that is looked for.
 *
 * @param avoided the risks that it may not be exposed to
 * @param need how much of a lit link's free bandwidth it would take
 * @param types those that a new link may have
 */
record Query(
        Request request,
        Metric metric,
        Means means,
        int maxHops,
        BitSet avoided,
        ToLongFunction<LitLink> need,
        List<LineType> types) {
    /** What a path may be made of. */
    enum Means {
        /** Links as they are. */
        SPARE_CAPACITY,
        /** Those, enlarged links and new links. */
        ANYTHING,
        /** New links alone. */
        NEW_LINKS
    }

    Query with(Request changed, int hops) {
        return new Query(changed, metric, means, hops, avoided, need, types);
    }
}
