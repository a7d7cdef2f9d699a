package dev.lightloom.verify.replay;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Things that fail together.
 *
 * @param name {@code fiber NAME}, {@code srlg NAME}, {@code link NAME} or {@code router NAME}
 */
public record Failure(String name, List<String> fibers, List<String> links, List<String> routers) {
    public static final Failure NONE = new Failure("no failure", List.of(), List.of(), List.of());

    public static Failure fiber(String name) {
        return new Failure("fiber " + name, List.of(name), List.of(), List.of());
    }

    public static Failure srlg(String name, Collection<String> fibers) {
        return new Failure("srlg " + name, List.copyOf(fibers), List.of(), List.of());
    }

    public static Failure link(String name) {
        return new Failure("link " + name, List.of(), List.of(name), List.of());
    }

    public static Failure router(String name) {
        return new Failure("router " + name, List.of(), List.of(), List.of(name));
    }

    /** The failures that the inventory's design promises to survive. */
    public static List<Failure> promised(Inventory inventory, Plan plan) {
        return ofKinds(inventory, plan, inventory.design().promise().failures());
    }

    /** Every single failure, promised or not. */
    public static List<Failure> all(Inventory inventory, Plan plan) {
        return ofKinds(inventory, plan, EnumSet.allOf(Design.FailureKind.class));
    }

    private static List<Failure> ofKinds(Inventory inventory, Plan plan, Set<Design.FailureKind> kinds) {
        List<Failure> failures = new ArrayList<>();
        if (kinds.contains(Design.FailureKind.FIBER)) {
            inventory.fibers().keySet().forEach(fiber -> failures.add(fiber(fiber)));
        }
        if (kinds.contains(Design.FailureKind.SRLG)) {
            inventory.sharedRiskGroups().forEach((group, fibers) -> failures.add(srlg(group, fibers)));
        }
        for (Link link : plan.links()) {
            if (kinds.contains(Design.FailureKind.PORT)
                    || (kinds.contains(Design.FailureKind.LIGHTPATH) && !link.opticallyProtected())) {
                failures.add(link(link.id()));
            }
        }
        if (kinds.contains(Design.FailureKind.ROUTER)) {
            inventory.routers().keySet().forEach(router -> failures.add(router(router)));
        }
        return failures;
    }

    /** This failure and another at the same time. */
    public Failure and(Failure other) {
        return new Failure(
                name + " + " + other.name,
                union(fibers, other.fibers),
                union(links, other.links),
                union(routers, other.routers));
    }

    /** A 1+1 link outlives a cut of one of its routes, but not the loss of a port or router. */
    public boolean takesDown(Link link) {
        return links.contains(link.id())
                || routers.contains(link.first().router())
                || routers.contains(link.second().router())
                || (cuts(link.route()) && (!link.opticallyProtected() || cuts(link.protectionRoute())));
    }

    public boolean cuts(List<String> route) {
        return !Collections.disjoint(fibers, route);
    }

    private static List<String> union(List<String> some, List<String> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().toList();
    }
}
