package dev.lightloom.change.rollout;

import dev.lightloom.plan.Lightpath;
import dev.lightloom.plan.Link;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A link that stays up while its members change. New members join first, then the bundle's minimum changes, and then old members
 * leave. It is the minimum that says which capacity and route the bundle can be counted on for.
 */
record Resize(Link old, Link now) {
    /** Whether no lightpath stays. */
    boolean swaps() {
        return !now.circuit()
                && (!old.route().equals(now.route()) || kept(old, now).isEmpty());
    }

    List<Lightpath> added() {
        return swaps() ? now.lightpaths() : surplus(now, old);
    }

    List<Lightpath> dropped() {
        return swaps() ? old.lightpaths() : surplus(old, now);
    }

    /** Whether the lightpaths that stay gain, lose or change their 1+1 protection. */
    boolean reprotects() {
        return !swaps()
                && (!old.protectionRoute().equals(now.protectionRoute())
                        || !now.lightpaths().containsAll(kept(old, now)));
    }

    Task task(Task.Kind kind) {
        return new Task(kind, now.id());
    }

    Task minimumTask() {
        return task(
                now.lightpaths().size() > old.lightpaths().size() ? Task.Kind.RAISE_MINIMUM : Task.Kind.LOWER_MINIMUM);
    }

    /** How many members must be up for the bundle to be. */
    int minimum(Predicate<Task> pending) {
        return Math.min(
                members(pending).size(),
                (pending.test(minimumTask()) ? old : now).lightpaths().size());
    }

    Link link(Predicate<Task> pending) {
        if (now.equals(old)) {
            return now;
        }
        boolean growing = pending.test(task(Task.Kind.GROW));
        boolean shrinking = pending.test(task(Task.Kind.SHRINK));
        if (now.circuit()) {
            return growing || shrinking ? with(now, old.capacityGbps(), List.of(), List.of()) : now;
        }
        if (swaps()) {
            boolean sameMinimum = old.lightpaths().size() == now.lightpaths().size();
            Link counted = (sameMinimum ? shrinking : pending.test(minimumTask())) ? old : now;
            return with(counted, counted.capacityGbps(), counted.protectionRoute(), members(pending));
        }
        double gbpsEach = now.capacityGbps() / now.lightpaths().size();
        return with(
                now,
                gbpsEach * minimum(pending),
                protectedAs(pending).map(Link::protectionRoute).orElse(List.of()),
                members(pending));
    }

    /** The plan whose 1+1 protection is in place; empty between the removal of one and the lighting of the other. */
    private Optional<Link> protectedAs(Predicate<Task> pending) {
        if (!reprotects()) {
            return Optional.of(now);
        }
        if (old.opticallyProtected() && pending.test(task(Task.Kind.SHRINK))) {
            return Optional.of(old);
        }
        return now.opticallyProtected() && !pending.test(task(Task.Kind.GROW)) ? Optional.of(now) : Optional.empty();
    }

    private List<Lightpath> members(Predicate<Task> pending) {
        boolean growing = pending.test(task(Task.Kind.GROW));
        boolean shrinking = pending.test(task(Task.Kind.SHRINK));
        if (!growing && !shrinking) {
            return now.lightpaths();
        }
        List<Lightpath> members = new ArrayList<>();
        if (!swaps()) {
            members.addAll(protectedAs(pending)
                    .map(side -> kept(side, side.equals(old) ? now : old))
                    .orElseGet(() ->
                            kept(old, now).stream().map(Resize::workingPart).toList()));
        }
        members.addAll(shrinking ? dropped() : List.of());
        members.addAll(growing ? List.of() : added());
        return members;
    }

    /** The members as links of one kind each, which is how ROADMs can take them. */
    List<Link> lit(Predicate<Task> pending) {
        Map<Link, List<Lightpath>> byKind = new LinkedHashMap<>();
        for (Lightpath member : members(pending)) {
            Link side = now.lightpaths().contains(member) ? now : old;
            List<String> protection = member.protectionSegments().isEmpty() ? List.of() : side.protectionRoute();
            byKind.computeIfAbsent(with(side, now.capacityGbps(), protection, List.of()), unused -> new ArrayList<>())
                    .add(member);
        }
        return byKind.entrySet().stream()
                .map(kind ->
                        with(kind.getKey(), now.capacityGbps(), kind.getKey().protectionRoute(), kind.getValue()))
                .toList();
    }

    private Link with(Link routed, double capacityGbps, List<String> protection, List<Lightpath> members) {
        return new Link(
                now.id(), now.weight(), capacityGbps, now.ends(), routed.route(), protection, members, now.circuit());
    }

    private static List<Lightpath> kept(Link link, Link other) {
        List<Lightpath> kept = new ArrayList<>(link.lightpaths());
        surplus(link, other).forEach(kept::remove);
        return kept;
    }

    /** The lightpaths of one link whose working part the other lacks. */
    private static List<Lightpath> surplus(Link link, Link other) {
        List<Lightpath> unmatched =
                other.lightpaths().stream().map(Resize::workingPart).collect(Collectors.toCollection(ArrayList::new));
        List<Lightpath> surplus = new ArrayList<>();
        for (Lightpath lightpath : link.lightpaths()) {
            if (!unmatched.remove(workingPart(lightpath))) {
                surplus.add(lightpath);
            }
        }
        return surplus;
    }

    private static Lightpath workingPart(Lightpath lightpath) {
        return new Lightpath(lightpath.transceiver(), lightpath.ports(), lightpath.segments(), List.of());
    }
}
