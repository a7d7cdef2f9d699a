package dev.lightloom.report.map;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Inventory;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The sites scaled to the page, with none on top of another. */
record Canvas(double height, SortedMap<String, Point> sites) {
    static final double WIDTH = 1000;
    private static final double MIN_HEIGHT = 420;
    private static final double MAX_HEIGHT = 700;
    private static final Point MARGIN = new Point(85, 60);
    /** A wide network is stretched a little to use the page. */
    private static final double MAX_STRETCH = 1.3;

    private static final int SPREADING_ROUNDS = 12;

    /** No two sites end up much nearer than {@code gap}. */
    static Canvas of(Inventory inventory, double gap) {
        List<Point> layout = SiteLayout.of(inventory);
        DoubleSummaryStatistics xs = layout.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = layout.stream().mapToDouble(Point::y).summaryStatistics();
        Point middle = new Point(xs.getMin(), ys.getMin()).midway(new Point(xs.getMax(), ys.getMax()));
        double tall = Math.max(1e-9, ys.getMax() - ys.getMin());
        double scale = Math.min(
                (WIDTH - 2 * MARGIN.x()) / Math.max(1e-9, xs.getMax() - xs.getMin()),
                (MAX_HEIGHT - 2 * MARGIN.y()) / tall);
        double upright = Math.min(
                scale
                        * (inventory.sites().values().stream().allMatch(site -> site.coordinates() == null)
                                ? 1
                                : MAX_STRETCH),
                (MAX_HEIGHT - 2 * MARGIN.y()) / tall);
        double height = Math.rint(Math.max(MIN_HEIGHT, tall * upright + 2 * MARGIN.y()));
        Point[] points = layout.stream()
                .map(point -> point.minus(middle))
                .map(point -> new Point(WIDTH / 2 + scale * point.x(), height / 2 + upright * point.y()))
                .toArray(Point[]::new);
        for (int round = 0; round < SPREADING_ROUNDS; round++) {
            spread(points, gap);
        }
        SortedMap<String, Point> sites = new TreeMap<>();
        inventory.sites().keySet().forEach(name -> sites.put(name, points[sites.size()]));
        return new Canvas(height, sites);
    }

    private static void spread(Point[] points, double gap) {
        for (int one = 0; one < points.length; one++) {
            for (int other = 0; other < one; other++) {
                Point between = points[one].minus(points[other]);
                if (between.length() < gap) {
                    Point push = between.unit().times((gap - between.length()) / 2);
                    points[one] = points[one].plus(push);
                    points[other] = points[other].minus(push);
                }
            }
        }
    }

    boolean shows(Point point) {
        return point.x() > 0 && point.x() < WIDTH && point.y() > 0 && point.y() < height;
    }

    Point site(String name) {
        return requireNonNull(sites.get(name), name);
    }
}
