package dev.lightloom.planner.routing;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Ends;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Unprotected;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.DraftLink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts between a draft, which names things, and a layout, which numbers them. */
public final class Drafts {
    private Drafts() {}

    /**
     * The layout of a draft that suits the inventory. Its links take the first slots, in order.
     *
     * @param deployed whether each link must keep its transceiver type and at least its lightpaths
     * @param room how many more links the layout can take
     */
    public static Layout toLayout(Network network, Draft draft, boolean deployed, int room) {
        Layout layout = new Layout(network, draft.links().size() + room);
        Map<String, Integer> slots = new HashMap<>();
        for (DraftLink link : draft.links()) {
            int first = network.router(link.ends().first());
            int second = network.router(link.ends().second());
            OpticalPath path = network.plant()
                    .path(network.site(first), network.site(second), link.route(), link.protectionRoute());
            LinkTerms.Deployed today = deployed && link.lightpaths() > 0
                    ? new LinkTerms.Deployed(path, network.type(link.transceiver()), link.lightpaths())
                    : null;
            slots.put(
                    link.id(), layout.add(first, second, link.weight(), path, LinkTerms.of(network, link.id(), today)));
        }
        for (Alternate alternate :
                draft.alternates().stream().sorted(Alternate.ORDER).toList()) {
            int router = network.router(alternate.router());
            ToIntFunction<String> arcOf = id -> {
                int link = requireNonNull(slots.get(id), id);
                return layout.tail(2 * link) == router ? 2 * link : 2 * link + 1;
            };
            int[] via = alternate.via().stream().mapToInt(arcOf).toArray();
            if (alternate.destination() == null) {
                layout.setVia(arcOf.applyAsInt(alternate.link()), via, true);
            } else {
                layout.steer(arcOf.applyAsInt(alternate.link()), network.router(alternate.destination()), via);
            }
        }
        layout.keep();
        return layout;
    }

    /** The draft of an evaluator's kept layout, with each link sized for its need. */
    public static Draft of(Evaluator evaluator) {
        Layout layout = evaluator.layout();
        String[] names = names(layout);
        Sizing sizing = new Sizing(layout);
        List<DraftLink> links = layout.links()
                .mapToObj(link -> link(layout, link, names[link], sizing.of(link, evaluator.needGbps(link))))
                .sorted(Comparator.comparing(DraftLink::id))
                .toList();
        Map<String, Double> peaks = new TreeMap<>();
        layout.links().forEach(link -> peaks.put(names[link], evaluator.needGbps(link)));
        return Draft.of(links, alternates(layout, names))
                .withUnprotected(unprotected(evaluator, names))
                .withPeaks(peaks);
    }

    /** The name of the link in each slot. */
    public static String[] names(Layout layout) {
        LinkNames fresh = new LinkNames(
                layout.network().inventory(),
                layout.links()
                        .mapToObj(link -> layout.terms(link).name())
                        .filter(Objects::nonNull)
                        .toList());
        String[] names = new String[layout.slotsInUse()];
        layout.links()
                .forEach(link -> names[link] =
                        Objects.requireNonNullElseGet(layout.terms(link).name(), () -> fresh.next(ends(layout, link))));
        return names;
    }

    private static Ends ends(Layout layout, int link) {
        return new Ends(
                layout.network().router(layout.tail(2 * link)).name(),
                layout.network().router(layout.head(2 * link)).name());
    }

    private static DraftLink link(Layout layout, int link, String name, Sizing size) {
        int start = layout.network().site(layout.tail(2 * link));
        OpticalPath path = layout.path(link);
        return new DraftLink(
                name,
                ends(layout, link),
                layout.weight(link),
                path.routeFrom(start),
                path.protectionRouteFrom(start),
                layout.network().transceivers().get(size.type()).name(),
                size.members());
    }

    @SuppressWarnings("ReferenceEquality") // A destination without an entry of its own shares the arc's list.
    private static List<Alternate> alternates(Layout layout, String[] names) {
        Network network = layout.network();
        List<Alternate> alternates = new ArrayList<>();
        layout.links().flatMap(link -> IntStream.of(2 * link, 2 * link + 1)).forEach(arc -> {
            BiConsumer<@Nullable String, int[]> add = (destination, via) -> {
                List<String> links = Arrays.stream(via)
                        .filter(alternate -> layout.canRepair(arc, alternate))
                        .mapToObj(alternate -> names[alternate >> 1])
                        .toList();
                if (!links.isEmpty()) {
                    alternates.add(new Alternate(
                            network.router(layout.tail(arc)).name(), names[arc >> 1], destination, links));
                }
            };
            add.accept(null, layout.via(arc));
            for (int router = 0; router < network.routerCount() && layout.steersByDestination(arc); router++) {
                if (layout.via(arc, router) != layout.via(arc)) {
                    add.accept(network.router(router).name(), layout.via(arc, router));
                }
            }
        });
        alternates.sort(Alternate.ORDER);
        return List.copyOf(alternates);
    }

    private static List<Unprotected> unprotected(Evaluator evaluator, String[] names) {
        Network network = evaluator.layout().network();
        Outage outage = new Outage(evaluator.layout());
        SortedMap<String, SortedMap<String, SortedSet<String>>> lost = new TreeMap<>();
        for (Fault fault : evaluator.listFaults()) {
            if (fault.kind() == Fault.Kind.DROP || fault.kind() == Fault.Kind.LOOP) {
                lost.computeIfAbsent(outage.name(fault.failure(), link -> names[link]), unused -> new TreeMap<>())
                        .computeIfAbsent(network.router(fault.router()).name(), unused -> new TreeSet<>())
                        .add(network.traffic().name(fault.destination()));
            }
        }
        List<Unprotected> list = new ArrayList<>();
        lost.forEach((failure, routers) -> routers.forEach(
                (router, destinations) -> list.add(new Unprotected(failure, router, List.copyOf(destinations)))));
        return List.copyOf(list);
    }
}
