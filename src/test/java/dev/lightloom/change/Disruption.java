package dev.lightloom.change;

import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * How much one plan departs from another, counted without the product's own diff.
 *
 * @param links the links that were added, removed or changed in any way
 * @param renumbered whatever is in both plans under different numbers
 */
public record Disruption(List<String> links, List<String> renumbered) {
    public static Disruption between(Plan before, Plan after) {
        Map<String, Link> old = before.linksById();
        Map<String, Link> now = after.linksById();
        List<String> links = Stream.concat(old.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(id -> !Objects.equals(old.get(id), now.get(id)))
                .toList();
        Map<String, Object> newNumbers = numbers(after);
        List<String> renumbered = new ArrayList<>();
        numbers(before).forEach((thing, number) -> {
            if (!newNumbers.getOrDefault(thing, number).equals(number)) {
                renumbered.add(thing + ": " + number + " became " + newNumbers.get(thing));
            }
        });
        for (Link link : before.links()) {
            if (now.containsKey(link.id())) {
                renumbered.addAll(movedLightpaths(link, now.get(link.id())));
            } else {
                after.links().stream()
                        .filter(other -> !old.containsKey(other.id()) && runsAlike(link, other))
                        .forEach(other -> renumbered.add(link.id() + " became " + other.id()));
            }
        }
        return new Disruption(links, renumbered);
    }

    private static Map<String, Object> numbers(Plan plan) {
        Map<String, Object> numbers = new TreeMap<>();
        plan.routers().forEach(router -> numbers.put("router " + router.name(), router));
        plan.sites().forEach(site -> numbers.put("site " + site.name(), site.prefix()));
        plan.srlgs().forEach(group -> numbers.put(group.kind() + " " + group.name(), group.value()));
        plan.roadms()
                .forEach(roadm ->
                        roadm.degrees().forEach((fiber, degree) -> numbers.put(fiber + " at " + roadm.name(), degree)));
        plan.links().forEach(link -> numbers.put("link " + link.id(), link.ends()));
        plan.lsps().forEach(lsp -> numbers.put("LSP " + lsp.id(), lsp.tunnel()));
        plan.bypasses().forEach(bypass -> numbers.put("bypass " + bypass.id(), bypass.tunnel()));
        plan.services().forEach(service -> numbers.put("service " + service.id(), service.tunnels()));
        return numbers;
    }

    /** A link that keeps its route and transceiver keeps as many of its lightpaths as it can. */
    private static List<String> movedLightpaths(Link old, Link now) {
        if (!runsAlike(old, now)
                || !old.lightpaths()
                        .get(0)
                        .transceiver()
                        .equals(now.lightpaths().get(0).transceiver())) {
            return List.of();
        }
        long kept = old.lightpaths().stream()
                .filter(lit -> now.lightpaths().stream()
                        .anyMatch(other -> other.ports().equals(lit.ports())
                                && other.segments().equals(lit.segments())))
                .count();
        return kept == Math.min(old.lightpaths().size(), now.lightpaths().size())
                ? List.of()
                : List.of("lightpaths of " + old.id());
    }

    private static boolean runsAlike(Link one, Link other) {
        return one.route().equals(other.route())
                && one.touches(other.first().router())
                && one.touches(other.second().router());
    }
}
