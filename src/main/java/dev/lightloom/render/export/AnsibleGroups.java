package dev.lightloom.render.export;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Inventory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Names the groups of an inventory. Ansible takes only identifiers for them, and its patterns mix groups and hosts. */
final class AnsibleGroups {
    private static final List<String> IMPLICIT = List.of("all", "ungrouped");

    enum GroupKind {
        ROLE,
        PLATFORM,
        SITE
    }

    record GroupKey(GroupKind kind, String name) {
        private String wanted() {
            return kind == GroupKind.SITE ? "site_" + name : name;
        }

        private String identifier() {
            return wanted().replaceAll("\\W", "_").replaceFirst("^(?=[0-9])", "_");
        }
    }

    private final Map<GroupKey, String> names = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    AnsibleGroups(Inventory inventory, Stream<GroupKey> groups) {
        List<String> hosts = Stream.concat(inventory.routers().keySet().stream(), inventory.roadms().keySet().stream())
                .toList();
        hosts.stream()
                .filter(IMPLICIT::contains)
                .forEach(host -> warnings.add("Ansible has a group '" + host
                        + "' of its own, so no play can pick the device of that name by itself; rename the device"));
        // A name that needs no mending goes first, so that no other takes it.
        List<GroupKey> ordered = groups.distinct()
                .sorted(Comparator.comparing((GroupKey key) -> !key.identifier().equals(key.wanted()))
                        .thenComparing(GroupKey::kind)
                        .thenComparing(GroupKey::name))
                .toList();
        FreeNames free =
                new FreeNames(Stream.concat(hosts.stream(), IMPLICIT.stream()).toList());
        List<GroupKey> clashing = new ArrayList<>();
        for (GroupKey key : ordered) {
            if (free.take(key.identifier())) {
                names.put(key, key.identifier());
            } else {
                clashing.add(key);
            }
        }
        for (GroupKey key : clashing) {
            names.put(key, free.takeLike(key.identifier()));
            warnings.add("the group for '" + key.name() + "' is called " + of(key) + ", since " + key.identifier()
                    + " names a device or another group");
        }
    }

    String of(GroupKey group) {
        return requireNonNull(names.get(group));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
