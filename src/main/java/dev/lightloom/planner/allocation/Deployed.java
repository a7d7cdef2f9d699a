package dev.lightloom.planner.allocation;

import dev.lightloom.plan.Lightpath;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.Segment;
import dev.lightloom.planner.draft.DraftLink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The previous plan, and which of its links each link of the draft continues. */
final class Deployed {
    private static final Plan NOTHING = new Plan(
            Plan.FORMAT,
            0,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());

    private final Plan plan;
    private final Map<String, Link> predecessors = new HashMap<>();

    Deployed(@Nullable Plan previous, List<DraftLink> links) {
        plan = previous == null ? NOTHING : previous;
        Map<String, Link> unclaimed = plan.linksById();
        List<DraftLink> newcomers = new ArrayList<>();
        for (DraftLink link : links) {
            Link namesake = unclaimed.get(link.id());
            if (namesake != null && joinsSameRouters(namesake, link)) {
                predecessors.put(link.id(), facing(namesake, link));
                unclaimed.remove(link.id());
            } else {
                newcomers.add(link);
            }
        }
        newcomers.sort(Comparator.comparing(DraftLink::id));
        newcomers.forEach(link -> adoptIfRenamed(link, unclaimed));
    }

    Plan plan() {
        return plan;
    }

    /** The deployed link, turned so that it runs the same way as the draft's. */
    Optional<Link> link(DraftLink link) {
        return Optional.ofNullable(predecessors.get(link.id()));
    }

    Optional<Lightpath> lightpath(DraftLink link, int position) {
        return link(link).flatMap(old -> item(old.lightpaths(), position));
    }

    /** A plan that was written elsewhere may leave lists short. */
    static <T> Optional<T> item(List<T> items, int index) {
        return index < items.size() ? Optional.of(items.get(index)) : Optional.empty();
    }

    /** A new name for the same routers and fibers is the same link, and no reason to renumber it. */
    private void adoptIfRenamed(DraftLink link, Map<String, Link> unclaimed) {
        unclaimed.values().stream()
                .filter(old -> joinsSameRouters(old, link))
                .map(old -> facing(old, link))
                .filter(old -> old.route().equals(link.route()))
                .findFirst()
                .ifPresent(old -> {
                    predecessors.put(link.id(), old);
                    unclaimed.remove(old.id());
                });
    }

    private static boolean joinsSameRouters(Link old, DraftLink link) {
        return old.touches(link.ends().first()) && old.touches(link.ends().second());
    }

    private static Link facing(Link old, DraftLink link) {
        if (old.first().router().equals(link.ends().first())) {
            return old;
        }
        List<Lightpath> lightpaths = old.lightpaths().stream()
                .map(lightpath -> new Lightpath(
                        lightpath.transceiver(),
                        reversed(lightpath.ports()),
                        backwards(lightpath.segments()),
                        backwards(lightpath.protectionSegments())))
                .toList();
        return new Link(
                old.id(),
                old.weight(),
                old.capacityGbps(),
                reversed(old.ends()),
                reversed(old.route()),
                reversed(old.protectionRoute()),
                lightpaths);
    }

    private static List<Segment> backwards(List<Segment> segments) {
        return reversed(segments).stream()
                .map(segment -> new Segment(
                        reversed(segment.fibers()),
                        segment.centerThz(),
                        segment.widthGhz(),
                        reversed(segment.addDropPorts())))
                .toList();
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }
}
