package dev.lightloom.platform;

import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * How containerlab runs a platform.
 *
 * @param config {@link #STARTUP_CONFIG}, or where in the container the config belongs; null if it is loaded by hand
 * @param ports regular expressions for the ports that the lab calls otherwise, with their replacements
 */
public record LabNode(
        String kind,
        String image,
        @Nullable String config,
        @Nullable String cmd,
        SortedMap<String, String> ports) {
    public static final String STARTUP_CONFIG = "startup-config";

    public String portName(String port) {
        return ports.entrySet().stream()
                .filter(rule -> port.matches(rule.getKey()))
                .map(rule -> port.replaceFirst(rule.getKey(), rule.getValue()))
                .findFirst()
                .orElse(port);
    }
}
