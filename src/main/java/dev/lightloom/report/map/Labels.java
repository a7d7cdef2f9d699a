package dev.lightloom.report.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Puts each site's name on the side where it hides the least. */
final class Labels {
    private static final double CHARACTER_WIDTH = 7.2;
    private static final double LINE_HEIGHT = 15;
    private static final double COST_OF_HIDING = 100;
    private static final List<Point> SIDES = List.of(
            new Point(0, -1),
            new Point(0, 1),
            new Point(1, 0),
            new Point(-1, 0),
            new Point(1, -1),
            new Point(-1, -1),
            new Point(1, 1),
            new Point(-1, 1));

    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Point> lines;
    private final double markScale;

    /** {@code lines} are points along everything that is drawn between sites. */
    Labels(Collection<Point> sites, List<Point> lines, double markScale) {
        this.lines = lines;
        this.markScale = markScale;
        sites.forEach(site -> taken.add(box(site, new Point(6, 6))));
    }

    /** Places a name around a mark that reaches {@code radius} to each side. */
    NetworkMap.Label place(String text, Point site, double radius) {
        Point half = new Point(text.length() * CHARACTER_WIDTH / 2, LINE_HEIGHT / 2);
        Function<Point, Point> offset = side -> new Point(side.x() * half.x(), side.y() * half.y())
                .plus(new Point(side.unit().x() * (radius + 4), side.unit().y() * 11));
        Function<Point, Rectangle2D> area =
                side -> box(site.plus(offset.apply(side).times(markScale)), half);
        double[] costs = SIDES.stream().map(area).mapToDouble(this::cost).toArray();
        int best = IntStream.range(0, costs.length)
                .boxed()
                .min(Comparator.comparingDouble(side -> costs[side]))
                .orElseThrow();
        Rectangle2D chosen = area.apply(SIDES.get(best));
        boolean crowded = taken.stream().anyMatch(chosen::intersects);
        if (!crowded) {
            taken.add(chosen);
        }
        return new NetworkMap.Label(offset.apply(SIDES.get(best)), crowded);
    }

    private double cost(Rectangle2D area) {
        double cost = area.getMinX() < 0 || area.getMaxX() > Canvas.WIDTH ? COST_OF_HIDING : 0;
        for (Rectangle2D other : taken) {
            cost += area.intersects(other) ? COST_OF_HIDING : 0;
        }
        for (Point point : lines) {
            cost += area.contains(point.x(), point.y()) ? 1 : 0;
        }
        return cost;
    }

    private Rectangle2D box(Point centre, Point half) {
        Point reach = half.times(markScale);
        return new Rectangle2D.Double(centre.x() - reach.x(), centre.y() - reach.y(), 2 * reach.x(), 2 * reach.y());
    }
}
