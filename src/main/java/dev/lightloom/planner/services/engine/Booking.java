package dev.lightloom.planner.services.engine;

import java.util.BitSet;
import java.util.List;

/**
 * A service that is admitted. Its paths lead from the request's first router to its second.
 *
 * @param backup empty if it needs none; it may share links with the primary where those need no protection
 * @param holds the backup bandwidth that is booked for it
 * @param unprotected the fibers whose cut interrupts it, or for which it holds nothing
 */
public record Booking(
        Request request, List<LitLink> primary, List<LitLink> backup, List<Hold> holds, BitSet unprotected)
        implements Admission {
    /** The risks under which a service moves onto one link. */
    public static final class Hold {
        final LitLink link;
        final int[] risks;

        Hold(LitLink link, BitSet risks) {
            this.link = link;
            this.risks = risks.stream().toArray();
        }
    }
}
