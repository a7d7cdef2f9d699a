package dev.lightloom.planner.draft;

import dev.lightloom.support.Figures;
import java.util.List;

/**
 * A resource that ran out.
 *
 * @param place the fiber, device, link or pool
 * @param missing how much more is needed, in the resource's unit
 * @param links the links that draw on it
 */
public record Shortage(Resource resource, String place, double missing, List<String> links) {
    public enum Resource {
        SPECTRUM("fiber", "spectrum", " GHz"),
        ROUTER_PORTS("router", "ports", ""),
        BUNDLES("router", "bundle numbers", ""),
        TUNNELS("router", "tunnel numbers", ""),
        ADD_DROP_PORTS("ROADM", "add/drop ports", ""),
        ADDRESSES("pool", "addresses", ""),
        CAPACITY("link", "capacity", " Gb/s");

        private final String owner;
        private final String noun;
        private final String unit;

        Resource(String owner, String noun, String unit) {
            this.noun = noun;
            this.owner = owner;
            this.unit = unit;
        }
    }

    public String message() {
        return resource.owner + " " + place + " is short of " + resource.noun + ": it needs " + Figures.plain(missing)
                + resource.unit + " more";
    }
}
