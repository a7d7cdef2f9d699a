package dev.lightloom.testing;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.model.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A small network with fixed links, drawn in a line or two. Each site is named by a letter and its router by that letter in capitals. */
public final class Sketch {
    private final SortedSet<String> sites = new TreeSet<>();
    private final SortedMap<String, String> platforms = new TreeMap<>();
    private final List<String> fibers = new ArrayList<>();
    private final List<String> links = new ArrayList<>();
    private final List<String> demands = new ArrayList<>();
    private final List<String> services = new ArrayList<>();
    private final List<String> settings = new ArrayList<>();

    private Sketch() {}

    /** Each word, such as {@code ab} or {@code ab=20} with a weight, is a 100 km fiber and a 100 Gb/s link of that name. */
    public static Sketch of(String words) {
        Sketch sketch = new Sketch();
        for (String word : words.split(" ")) {
            String name = word.split("=")[0];
            sketch.fibers.add("%s: {ends: [%c, %c], length_km: 100}".formatted(name, name.charAt(0), name.charAt(1)));
            sketch.sites.addAll(List.of(name.substring(0, 1), name.substring(1, 2)));
            sketch.link(
                    name,
                    router(name, 0),
                    router(name, 1),
                    "route: [" + name + "], weight: " + (word.contains("=") ? word.split("=")[1] : "10"));
        }
        return sketch;
    }

    private static String router(String name, int end) {
        return name.substring(end, end + 1).toUpperCase(Locale.ROOT);
    }

    /** A link with no fiber of its own. A router such as {@code A2} is a second one at its site. */
    public Sketch link(String name, String from, String to, String keys) {
        platforms.putIfAbsent(from, "junos");
        platforms.putIfAbsent(to, "junos");
        links.add("%s: {ends: [%s, %s], %s}".formatted(name, from, to, keys));
        return this;
    }

    public Sketch platform(String router, String platform) {
        platforms.put(router, platform);
        return this;
    }

    public Sketch demand(String from, String to, double gbps) {
        demands.add("{from: %s, to: %s, gbps: %s}".formatted(from, to, gbps));
        return this;
    }

    public Sketch service(String name, String from, String to, double gbps, String protection) {
        services.add("%s: {ends: [%s, %s], gbps: %s, protection: %s}".formatted(name, from, to, gbps, protection));
        return this;
    }

    /** Overrides, as for {@code --set}. */
    public Sketch set(String... overrides) {
        settings.addAll(List.of(overrides));
        return this;
    }

    public Inventory inventory() {
        return Inventories.parse(yaml(), settings.toArray(String[]::new));
    }

    /** The inventory before its overrides. */
    public String yaml() {
        return "format: 1\nname: sketch\ntransceivers:\n  100g: {rate_gbps: 100, port_cost: 10}\n"
                + section("sites", sites.stream().map(site -> site + ": {}").toList())
                + section("fibers", fibers)
                + section(
                        "roadms",
                        sites.stream()
                                .map(site -> "%s-roadm: {site: %<s, platform: openconfig}".formatted(site))
                                .toList())
                + section(
                        "routers",
                        platforms.entrySet().stream()
                                .map(router -> "%s: {site: %s, platform: %s}"
                                        .formatted(
                                                router.getKey(),
                                                router.getKey().substring(0, 1).toLowerCase(Locale.ROOT),
                                                router.getValue()))
                                .toList())
                + section("links", links) + section("services", services)
                + section(
                        "demands", demands.stream().map(demand -> "- " + demand).toList());
    }

    private static String section(String key, List<String> lines) {
        return lines.isEmpty() ? "" : lines.stream().collect(Collectors.joining("\n  ", key + ":\n  ", "\n"));
    }

    /** The plan of these links with alternates written as {@code "A ab ac ad"}: router, link, and the links of via. */
    public Plan plan(String... alternates) {
        return plan(UnaryOperator.identity(), alternates);
    }

    public Plan plan(UnaryOperator<Draft> additions, String... alternates) {
        Inventory inventory = inventory();
        Alternate[] parsed = Arrays.stream(alternates)
                .map(text -> List.of(text.split(" ")))
                .map(words -> new Alternate(words.get(0), words.get(1), null, words.subList(2, words.size())))
                .toArray(Alternate[]::new);
        return Allocator.allocate(inventory, additions.apply(Plans.draft(inventory, parsed)), null);
    }
}
