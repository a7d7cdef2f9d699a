package dev.lightloom.render.router;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lightloom.render.router.RouterModel.Address;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A router's end of a link.
 *
 * @param mtu of IP packets; {@code frameMtu} adds the Ethernet header
 * @param minimumLinks all of the members: the plan counts on a link's whole capacity or none
 * @param holdOffMs how long a member may be dark before it counts as down; 0 without optical protection
 * @param alternates absent if this interface has no alternate for any destination
 * @param isAlternate whether any other interface may fall back on this one
 * @param adminGroup the group by which the platform's policies know this interface, if they need one
 */
public record RouterInterface(
        String name,
        int number,
        String link,
        String description,
        Neighbor neighbor,
        Address address,
        @Nullable Address address6,
        int metric,
        int mtu,
        int frameMtu,
        double capacityGbps,
        List<String> fibers,
        List<Member> members,
        int minimumLinks,
        int holdOffMs,
        Bfd bfd,
        List<String> srlgs,
        @Nullable Pin alternates,
        boolean isAlternate,
        @Nullable Integer adminGroup) {

    public record Neighbor(
            String name, @JsonProperty("interface") String bundle, String address, String routerId) {}

    /**
     * A port of the bundle.
     *
     * @param connector the cage that must be set to this port's rate, if the port has one to itself */
    public record Member(
            String name,
            String description,
            double rateGbps,
            @Nullable String connector) {}

    /**
     * The same at both ends.
     *
     * @param triggersBypass whether RSVP-TE is to act on the session too
     */
    public record Bfd(int intervalMs, int multiplier, int ipv6IntervalMs, boolean triggersBypass) {}
}
