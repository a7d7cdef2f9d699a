package dev.lightloom.render.optical;

/**
 * One direction of a channel through a ROADM.
 *
 * @param index made from the degree and the frequency, so that no other channel's arrival or removal changes it
 */
public record Connection(long index, Kind kind, Port from, Port to, Channel channel) {
    private static final long MHZ_PER_GRID_STEP = 6250;

    public enum Kind {
        ADD,
        DROP,
        EXPRESS
    }

    /** A degree or an add/drop port. */
    public record Port(boolean degree, int number) {}

    static Connection of(Port from, Port to, Channel channel) {
        Kind kind = !from.degree() ? Kind.ADD : to.degree() ? Kind.EXPRESS : Kind.DROP;
        long side = kind == Kind.DROP ? 10L * from.number() + 1 : 10L * to.number();
        return new Connection(side * 100_000 + channel.centerMhz() / MHZ_PER_GRID_STEP, kind, from, to, channel);
    }
}
