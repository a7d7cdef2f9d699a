package dev.lightloom.verify.replay;

import java.util.Comparator;

/**
 * One direction of a link, between routers that are known by their number in the {@link IpTopology}.
 *
 * @param id twice the link's number, plus one for the direction from its second end
 */
public record Hop(int id, int from, int to, int weight) {
    static final Comparator<Hop> ORDER = Comparator.comparingInt(Hop::id);

    public int link() {
        return id / 2;
    }
}
