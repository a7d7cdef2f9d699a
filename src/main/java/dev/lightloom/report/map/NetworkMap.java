package dev.lightloom.report.map;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import dev.lightloom.plan.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The geometry of the map. Fibers run straight, and IP links arch over them so that both can be seen and clicked.
 *
 * @param markScale how much routers and names shrink in a large network
 */
public record NetworkMap(
        double width, double height, double markScale, List<Line> fibers, List<Line> links, List<Place> sites) {
    private static final double FIBER_SPACING = 26;
    private static final double LINK_SPACING = 20;
    private static final double TWIN_OFFSET = 11;
    private static final double ROUTER_RADIUS = 8;
    private static final double ARCH = 0.2;
    private static final int SAMPLES = 24;

    /** A quadratic curve. */
    public record Line(String name, Point from, Point control, Point to) {
        public String path() {
            return "M" + from.svg() + "Q" + control.svg() + " " + to.svg();
        }

        public Point middle() {
            return at(0.5);
        }

        Point at(double t) {
            return from.times((1 - t) * (1 - t))
                    .plus(control.times(2 * t * (1 - t)))
                    .plus(to.times(t * t));
        }
    }

    /** A site; one without routers has only a ROADM. */
    public record Place(String name, Point at, List<Mark> routers, Label label) {}

    public record Mark(String name, Point at) {}

    /** The middle of a name, from its site. A crowded name would hide another, and waits for the reader to zoom in. */
    public record Label(Point offset, boolean crowded) {}

    public static NetworkMap of(Inventory inventory, List<Link> links) {
        double markScale =
                Math.max(0.45, Math.min(1, Math.sqrt(40.0 / inventory.sites().size())));
        Canvas canvas = Canvas.of(inventory, 3 * TWIN_OFFSET * markScale);
        SortedMap<String, List<Mark>> marksBySite = marks(inventory, canvas, markScale);
        Map<String, Point> routers =
                marksBySite.values().stream().flatMap(List::stream).collect(Collectors.toMap(Mark::name, Mark::at));

        List<Line> fibers = fibers(inventory, canvas, markScale);
        List<Line> arches = links(links, routers, fibers, canvas, markScale);
        List<Point> drawn = Stream.concat(fibers.stream(), arches.stream())
                .flatMap(line -> IntStream.range(1, SAMPLES).mapToObj(step -> line.at((double) step / SAMPLES)))
                .toList();
        Labels labels = new Labels(canvas.sites().values(), drawn, markScale);
        List<Place> sites = new ArrayList<>();
        marksBySite.forEach((site, marks) -> sites.add(new Place(
                site,
                canvas.site(site),
                marks,
                labels.place(site, canvas.site(site), ROUTER_RADIUS + (marks.size() > 1 ? TWIN_OFFSET : 0)))));
        return new NetworkMap(Canvas.WIDTH, canvas.height(), markScale, fibers, arches, sites);
    }

    private static SortedMap<String, List<Mark>> marks(Inventory inventory, Canvas canvas, double markScale) {
        SortedMap<String, List<Mark>> marks = new TreeMap<>();
        canvas.sites().forEach((site, at) -> {
            List<Router> routers = inventory.routersAt(site);
            marks.put(
                    site,
                    IntStream.range(0, routers.size())
                            .mapToObj(i -> new Mark(
                                    routers.get(i).name(),
                                    at.plus(new Point((2 * i - routers.size() + 1) * TWIN_OFFSET * markScale, 0))))
                            .toList());
        });
        return marks;
    }

    private static List<Line> fibers(Inventory inventory, Canvas canvas, double markScale) {
        Map<Ends, List<Fiber>> parallel =
                inventory.fibers().values().stream().collect(Collectors.groupingBy(fiber -> sorted(fiber.ends())));
        return inventory.fibers().values().stream()
                .map(fiber -> {
                    Ends ends = sorted(fiber.ends());
                    List<Fiber> beside = requireNonNull(parallel.get(ends));
                    double bend = (beside.indexOf(fiber) - (beside.size() - 1) / 2.0) * FIBER_SPACING * markScale;
                    Point from = canvas.site(ends.first());
                    Point to = canvas.site(ends.second());
                    return new Line(
                            fiber.name(),
                            from,
                            from.midway(to)
                                    .plus(to.minus(from).unit().perpendicular().times(bend)),
                            to);
                })
                .toList();
    }

    /** Links arch to the side that has fewer so far, and each further link between two routers arches higher. */
    private static List<Line> links(
            List<Link> links, Map<String, Point> routers, List<Line> fibers, Canvas canvas, double markScale) {
        Map<Ends, Integer> drawn = new HashMap<>();
        List<Line> lines = new ArrayList<>();
        List<Point> taken = new ArrayList<>(fibers.stream().map(Line::middle).toList());
        taken.addAll(routers.values());
        for (Link link : links) {
            Point from = requireNonNull(routers.get(link.first().router()));
            Point to = requireNonNull(routers.get(link.second().router()));
            int rank = drawn.merge(
                    sorted(new Ends(link.first().router(), link.second().router())), 1, Integer::sum);
            Point rise = to.minus(from)
                    .unit()
                    .perpendicular()
                    .times(ARCH * to.minus(from).length() + rank * LINK_SPACING * markScale);
            Point middle = from.midway(to);
            Line left = new Line(link.id(), from, middle.plus(rise), to);
            Line right = new Line(link.id(), from, middle.minus(rise), to);
            Line chosen = Collections.min(
                    List.of(left, right),
                    Comparator.comparing((Line line) -> !canvas.shows(line.middle()))
                            .thenComparingDouble(line -> crowding(line.middle(), taken)));
            taken.add(chosen.middle());
            lines.add(chosen);
        }
        return lines;
    }

    private static double crowding(Point at, List<Point> taken) {
        return taken.stream()
                .mapToDouble(other -> 1 / (1 + at.minus(other).length()))
                .map(nearness -> nearness * nearness)
                .sum();
    }

    private static Ends sorted(Ends ends) {
        return ends.first().compareTo(ends.second()) <= 0 ? ends : ends.reversed();
    }
}
