package dev.lightloom.change.rollout;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.router.RouterInterface;
import dev.lightloom.render.router.RouterModel;
import dev.lightloom.render.router.RouterPort;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The commands under {@code runbook} in the descriptor of a router's platform, with their blanks filled in. */
public record RunbookCommands(RouterModel router, Platforms platforms) {
    /** A key with the name of the IGP before it goes before one without. */
    Optional<String> find(String key, Map<String, String> blanks) {
        Map<String, String> commands = platforms.get(router.platform()).runbook();
        Map<String, String> all = new TreeMap<>(blanks);
        all.put("instance", Objects.requireNonNullElse(router.igp().ownInstance(), "0"));
        return Optional.ofNullable(
                        commands.getOrDefault(Keyword.of(router.igp().protocol()) + "_" + key, commands.get(key)))
                .map(command -> {
                    String filled = command;
                    for (Map.Entry<String, String> blank : all.entrySet()) {
                        filled = filled.replace("{" + blank.getKey() + "}", blank.getValue());
                    }
                    return filled;
                });
    }

    /**
     * What makes the router take a file that is loaded as a whole.
     *
     * @param earlier its interfaces until then
     * @param inventories those before and after the whole change, which tell the bundles whose minimum is stated
     */
    public List<String> loading(String entry, List<RouterInterface> earlier, List<Inventory> inventories) {
        List<String> commands = new ArrayList<>();
        for (RouterInterface now : router.interfaces()) {
            RouterPort port = now.port();
            if (port != null && now.firstOnPort() && router.manage().interfaces()) {
                earlier.stream()
                        .filter(old -> old.name().equals(now.name()))
                        .forEach(old -> commands.addAll(resizing(entry, port, old, now, inventories)));
            }
        }
        find("load_" + entry, Map.of()).ifPresent(commands::add);
        return commands;
    }

    /** Unless its minimum is stated, a bundle has more members than that from when one joins until a later step. */
    private List<String> resizing(
            String entry, RouterPort port, RouterInterface old, RouterInterface now, List<Inventory> inventories) {
        boolean needsAll = inventories.stream()
                .map(inventory -> inventory.links().get(now.link()))
                .filter(Objects::nonNull)
                .noneMatch(listed ->
                        listed.isCircuit() || listed.at(router.name()).port().minMembers() != null);
        boolean joins = needsAll
                && now.members().size() > old.members().size()
                && now.members().size() > now.minimumLinks();
        boolean settles = needsAll
                && old.members().size() > old.minimumLinks()
                && now.members().size() == now.minimumLinks();
        Map<String, String> blanks = Map.of("port", port.name(), "number", Integer.toString(now.minimumLinks()));
        return Stream.of(
                        joins ? "joining_" : "",
                        settles ? "joined_" : "",
                        old.minimumLinks() != now.minimumLinks() ? "minimum_" : "")
                .filter(key -> !key.isEmpty())
                .flatMap(key -> find(key + entry, blanks).stream())
                .toList();
    }
}
