package dev.lightloom.report.map;

import dev.lightloom.support.Figures;

/** A point or a direction on the canvas; y grows downwards. */
public record Point(double x, double y) {
    static final Point ORIGIN = new Point(0, 0);

    Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    Point midway(Point other) {
        return plus(other).times(0.5);
    }

    double length() {
        return Math.sqrt(x * x + y * y);
    }

    /** The same direction with length 1. The zero vector points right. */
    Point unit() {
        return length() == 0 ? new Point(1, 0) : times(1 / length());
    }

    Point perpendicular() {
        return new Point(y, -x);
    }

    /** As SVG writes a coordinate pair. */
    public String svg() {
        return Figures.rounded(x, 1) + " " + Figures.rounded(y, 1);
    }
}
