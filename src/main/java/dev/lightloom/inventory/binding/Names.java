package dev.lightloom.inventory.binding;

import dev.lightloom.inventory.yaml.Node;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The names that are defined. An entry with a mistake in it still counts, so one mistake makes one message. */
public final class Names {
    /** What a reference can lead to, and where that is defined. */
    public enum Kind {
        SITE("site", "sites"),
        FIBER("fiber", "fibers"),
        ROUTER("router", "routers"),
        TRANSCEIVER("transceiver", "transceivers"),
        LINK("link", "links"),
        ENDPOINT("site or router", "sites"),
        ROUTER_PLATFORM("router platform", ""),
        ROADM_PLATFORM("ROADM platform", "");

        final String noun;
        final String section;

        Kind(String noun, String section) {
            this.noun = noun;
            this.section = section;
        }

        boolean isPlatform() {
            return section.isEmpty();
        }
    }

    private final Map<Kind, Set<String>> defined = new EnumMap<>(Kind.class);

    private final Set<Kind> missed = EnumSet.noneOf(Kind.class);

    public Names(Set<String> routerPlatforms, Set<String> roadmPlatforms) {
        of(Kind.ROUTER_PLATFORM).addAll(routerPlatforms);
        of(Kind.ROADM_PLATFORM).addAll(roadmPlatforms);
    }

    /** Learns the names that an inventory defines. */
    public void collect(Node root) {
        for (Kind kind : Kind.values()) {
            if (!kind.isPlatform()) {
                root.entry(kind.section)
                        .ifPresent(section -> section.value().entries().forEach(entry -> of(kind).add(entry.name())));
            }
        }
        of(Kind.ENDPOINT).addAll(of(Kind.ROUTER));
    }

    /** Whether a reference that leads nowhere is news. If its whole section is absent, only the first one is. */
    boolean noteMiss(Kind kind) {
        return missed.add(kind) || !of(kind).isEmpty();
    }

    public Set<String> of(Kind kind) {
        return defined.computeIfAbsent(kind, unused -> new LinkedHashSet<>());
    }
}
