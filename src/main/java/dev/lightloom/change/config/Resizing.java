package dev.lightloom.change.config;

import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The links whose change of capacity ties a router's commands to those of other routers.
 *
 * @param grown links that are new or larger, and that the router's own tunnels will cross
 * @param shrunk the router's own links that get smaller while some tunnel crosses them
 */
public record Resizing(List<String> grown, List<String> shrunk) {
    public static final Resizing NONE = new Resizing(List.of(), List.of());

    public static Resizing at(String router, Plan before, Plan after) {
        Map<String, Link> old = before.linksById();
        Set<String> own = reserved(after, router::equals);
        Set<String> anyones = reserved(before, head -> true);
        return new Resizing(
                after.links().stream()
                        .filter(link -> own.contains(link.id()) && link.capacityGbps() > gbps(old.get(link.id())))
                        .map(Link::id)
                        .sorted()
                        .toList(),
                after.links().stream()
                        .filter(link -> link.touches(router)
                                && anyones.contains(link.id())
                                && link.capacityGbps() < gbps(old.get(link.id())))
                        .map(Link::id)
                        .sorted()
                        .toList());
    }

    /** The links on which some heads' tunnels reserve bandwidth. Bypasses and standby paths reserve none. */
    private static Set<String> reserved(Plan plan, Predicate<String> heads) {
        return Stream.concat(
                        plan.lsps().stream()
                                .filter(lsp -> heads.test(lsp.from()))
                                .flatMap(lsp -> lsp.links().stream()),
                        plan.services().stream()
                                .filter(service -> heads.test(service.from()) || heads.test(service.to()))
                                .flatMap(service -> service.primary().stream()))
                .collect(Collectors.toSet());
    }

    private static double gbps(@Nullable Link link) {
        return link == null ? 0 : link.capacityGbps();
    }
}
