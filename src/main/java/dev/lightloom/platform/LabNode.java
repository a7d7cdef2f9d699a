package dev.lightloom.platform;

import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * How containerlab runs a platform.
 *
 * @param type the chassis, for a kind that has several
 * @param config {@link #STARTUP_CONFIG}, or where in the container the config belongs; null if it is loaded by hand
 * @param ports regular expressions for the ports that the lab calls otherwise, with their replacements
 * @param hasPorts the regular expression for the ports that the node has, by the platform's own names
 * @param caveat what whoever loads the config must know
 * @param larger the node for a router with a port that this one lacks
 */
public record LabNode(
        String kind,
        String image,
        @Nullable String type,
        SortedMap<String, String> env,
        @Nullable String config,
        @Nullable String cmd,
        SortedMap<String, String> ports,
        String hasPorts,
        int maxRateGbps,
        @Nullable String caveat,
        @Nullable LabNode larger) {
    public static final String STARTUP_CONFIG = "startup-config";

    public boolean has(String port, double rateGbps) {
        return port.matches(hasPorts) && rateGbps <= maxRateGbps;
    }

    public String portName(String port) {
        return ports.entrySet().stream()
                .filter(rule -> port.matches(rule.getKey()))
                .map(rule -> port.replaceFirst(rule.getKey(), rule.getValue()))
                .findFirst()
                .orElse(port);
    }
}
