package dev.lightloom.planner.services;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.testing.Inventories;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Small inventories for tests of services. */
public final class Sketch {
    private Sketch() {}

    /**
     * A site, a ROADM and a router {@code rX} for each letter X.
     *
     * @param fibers such as {@code "ab bc:300 duct=ca"}: each joins two sites, may be named, and is 100 km long unless stated
     */
    public static String yaml(String fibers, String rest) {
        SortedSet<Character> sites = new TreeSet<>();
        StringBuilder yaml = new StringBuilder("format: 1\nname: sketch\nfibers:\n");
        for (String word : fibers.split(" ", -1)) {
            String[] parts = (word.contains(":") ? word : word + ":100").split(":", -1);
            String ends = parts[0].substring(parts[0].length() - 2);
            ends.chars().forEach(site -> sites.add((char) site));
            yaml.append("  %s: {ends: [s%s, s%s], length_km: %s}\n"
                    .formatted(parts[0].split("=", -1)[0], ends.charAt(0), ends.charAt(1), parts[1]));
        }
        for (String section : List.of(
                "sites:\n|  s#: {}\n",
                "roadms:\n|  roadm-#: {site: s#, platform: openroadm}\n",
                "routers:\n|  r#: {site: s#, platform: iosxr}\n")) {
            String[] parts = section.split("\\|", -1);
            yaml.append(parts[0]);
            sites.forEach(site -> yaml.append(parts[1].replace('#', site)));
        }
        return yaml + "transceivers:\n  10g: {rate_gbps: 10, port_cost: 1}\n" + rest;
    }

    public static Inventory inventory(String fibers, String rest, String... overrides) {
        return Inventories.parse(yaml(fibers, rest), overrides);
    }
}
