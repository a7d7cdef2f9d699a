package dev.lightloom.planner.services.engine;

import dev.lightloom.planner.model.Network;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The share of fiber cuts that each service would survive just now. A cut that it holds nothing for does it no harm
 * if its backup is up and has enough reserve that the cut leaves idle. Services claim that reserve in turn.
 */
public final class Restorability {
    private record Claim(LitLink link, int fiber) {}

    private final Network network;
    private final Map<Claim, Long> claimed = new HashMap<>();

    /** Good for one pass over the services, with no arrival or departure between. */
    public Restorability(Network network) {
        this.network = network;
    }

    public double of(Booking connection) {
        double lost = 0;
        BitSet unprotected = connection.unprotected();
        for (int fiber = unprotected.nextSetBit(0); fiber >= 0; fiber = unprotected.nextSetBit(fiber + 1)) {
            lost += claim(connection, fiber) ? 0 : network.plant().odds(fiber);
        }
        return 1 - lost;
    }

    private boolean claim(Booking connection, int fiber) {
        long units = connection.request().units();
        boolean fits = !connection.backup().isEmpty()
                && connection.backup().stream().noneMatch(link -> link.risks().get(fiber))
                && connection.holds().stream()
                        .allMatch(hold ->
                                hold.link.held(fiber) + claimed.getOrDefault(new Claim(hold.link, fiber), 0L) + units
                                        <= hold.link.reservedUnits());
        if (fits) {
            connection.holds().forEach(hold -> claimed.merge(new Claim(hold.link, fiber), units, Long::sum));
        }
        return fits;
    }
}
