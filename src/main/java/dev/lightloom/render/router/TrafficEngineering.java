package dev.lightloom.render.router;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tunnels that start at a router.
 *
 * @param fallsBackToIgp whether a demand's tunnel leaves its bypass for the shortest path once the IGP has converged
 * @param tunnels those of demands and of services
 */
public record TrafficEngineering(boolean fallsBackToIgp, List<Tunnel> tunnels, List<BypassTunnel> bypasses) {
    public enum Purpose {
        DEMAND,
        SERVICE
    }

    /**
     * An LSP, seen from its head.
     *
     * @param to the tail's router id
     * @param routes the prefixes that are sent into the tunnel; a service's traffic is the operator's to steer
     */
    public record Tunnel(
            String name,
            int number,
            Purpose purpose,
            String description,
            String tail,
            String to,
            long bandwidthMbps,
            List<RouterModel.Address> routes,
            ExplicitPath path,
            @Nullable ExplicitPath standby) {}

    /**
     * A facility bypass.
     *
     * @param bundle the interface that it protects */
    public record BypassTunnel(
            String name,
            int number,
            String description,
            @JsonProperty("interface") String bundle,
            String tail,
            String to,
            ExplicitPath path) {}

    /**
     * A route of strict hops.
     *
     * @param hops the address at the far end of each link */
    public record ExplicitPath(String name, List<String> hops) {}
}
