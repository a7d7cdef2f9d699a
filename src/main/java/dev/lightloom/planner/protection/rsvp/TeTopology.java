package dev.lightloom.planner.protection.rsvp;

import static dev.lightloom.planner.model.Arcs.linkOf;
import static java.util.Objects.requireNonNull;

import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Failures;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The layout that tunnels are laid over, with its promised failures grouped by what they do. It holds while the layout stands. */
public final class TeTopology {
    /**
     * What one or more failures do. A fiber and the only link on it, for example, fail alike.
     *
     * @param partingFailure the failure's number if it kills a router or splits the plant, which none does alike; otherwise -1
     */
    public record Effect(BitSet downLinks, int partingFailure) {
        public boolean takesDown(int arc) {
            return downLinks.get(linkOf(arc));
        }

        /** How many arcs of the path traffic crosses before it meets one that is down. */
        int reach(int[] path) {
            int live = 0;
            while (live < path.length && !takesDown(path[live])) {
                live++;
            }
            return live;
        }

        boolean spares(int[] path) {
            return reach(path) == path.length;
        }
    }

    private final Layout layout;
    private final Failures failures;
    private final Map<Effect, List<Integer>> members = new LinkedHashMap<>();
    private final List<Effect> effects;
    private final int[][] failuresOfLink;

    public TeTopology(Layout layout) {
        this.layout = layout;
        failures = layout.network().failures();
        ActiveFailure failed = new ActiveFailure(layout);
        for (int failure = 0; failure < failures.ofLink(layout.slotsInUse()); failure++) {
            if (failed.select(failure)) {
                BitSet down = new BitSet();
                IntStream.range(0, failed.downCount()).map(failed::downLink).forEach(down::set);
                Effect effect = new Effect(down, failed.deadRouter() >= 0 || failed.splitsPlant() ? failure : -1);
                members.computeIfAbsent(effect, unused -> new ArrayList<>()).add(failure);
            }
        }
        effects = List.copyOf(members.keySet());
        failuresOfLink = IntStream.range(0, layout.slotsInUse())
                .mapToObj(link -> IntStream.range(0, effects.size())
                        .filter(failure -> effects.get(failure).downLinks().get(link))
                        .toArray())
                .toArray(int[][]::new);
    }

    public Network network() {
        return layout.network();
    }

    public Layout layout() {
        return layout;
    }

    /** From here on a failure is one of these groups, by its position. */
    public int failureCount() {
        return effects.size();
    }

    public Effect effect(int failure) {
        return effects.get(failure);
    }

    /** The single failures of the group, as {@link Failures} numbers them. */
    public List<Integer> members(int failure) {
        return requireNonNull(members.get(effects.get(failure)));
    }

    String name(int failure, String[] linkNames) {
        return failures.name(members(failure).get(0), link -> linkNames[link]);
    }

    /** The failures that take the arc down, in ascending order. */
    int[] failuresOf(int arc) {
        return failuresOfLink[linkOf(arc)];
    }

    /** -1 if there is none. */
    public int deadRouter(int failure) {
        return failures.deadRouter(effects.get(failure).partingFailure());
    }

    boolean separates(int failure, int router, int other) {
        int parting = effects.get(failure).partingFailure();
        return parting >= 0 && failures.separates(parting, router, other);
    }

    boolean parts(int failure, int router, int other) {
        int parting = effects.get(failure).partingFailure();
        return parting >= 0 && failures.parts(parting, router, other);
    }
}
