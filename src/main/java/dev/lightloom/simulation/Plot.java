package dev.lightloom.simulation;

import static java.util.Objects.requireNonNull;

import dev.lightloom.support.Figures;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.text.StringEscapeUtils;

/** One chart for each measure, over the loads or, if there is only one, over the port counts. Bars are 95% confidence intervals. */
final class Plot {
    private static final int PANEL_WIDTH = 400;
    private static final int PANEL_HEIGHT = 290;
    private static final int LEFT = 64;
    private static final int TOP = 34;
    private static final int WIDTH = 310;
    private static final int HEIGHT = 200;
    private static final int COLUMNS = 2;
    private static final int LEGEND_COLUMNS = 4;
    private static final int LINE_HEIGHT = 20;

    /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    /** A range that begins and ends on a round tick. */
    private record Axis(double low, double step, int steps) {
        static Axis covering(DoubleStream values) {
            double[] sorted = values.sorted().toArray();
            double least = sorted.length == 0 ? 0 : sorted[0];
            double most = sorted.length == 0 ? 1 : sorted[sorted.length - 1];
            double rough = (most - least > 1e-9 ? most - least : 5) / 6;
            double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
            double step = power
                    * DoubleStream.of(1, 2, 5)
                            .filter(factor -> factor * power >= rough - 1e-12)
                            .findFirst()
                            .orElse(10);
            double low = (most - least > 1e-9 || least < step ? Math.floor(least / step) : Math.ceil(least / step) - 1)
                    * step;
            return new Axis(low, step, (int) Math.max(1, Math.ceil((most - low) / step - 1e-9)));
        }

        double share(double value) {
            return (value - low) / (step * steps);
        }

        double tick(int number) {
            return low + number * step;
        }
    }

    private final Results results;
    private final boolean overPorts;
    private final Map<String, List<Measurement>> series;
    private final StringBuilder svg = new StringBuilder();

    Plot(Results results) {
        this.results = results;
        List<Measurement> points = results.points();
        overPorts = points.get(0).ports() != null
                && points.stream().map(Measurement::load).distinct().count() == 1;
        series =
                points.stream().collect(Collectors.groupingBy(this::seriesOf, LinkedHashMap::new, Collectors.toList()));
    }

    String svg() {
        List<Measure> measures = Measure.all(results.points().get(0));
        int header = LINE_HEIGHT * (2 + (series.size() + LEGEND_COLUMNS - 1) / LEGEND_COLUMNS);
        int height = header + PANEL_HEIGHT * ((measures.size() + COLUMNS - 1) / COLUMNS);
        String title = StringEscapeUtils.escapeXml10(results.table().title());
        write(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %1$s %2$s' font-family='sans-serif' font-size='12'>",
                COLUMNS * PANEL_WIDTH, height);
        write("<title>%s</title><rect width='100%%' height='100%%' fill='white'/>", title);
        write("<text x='%s' y='%s' font-size='14'>%s</text>", LEFT, LINE_HEIGHT, title);
        legend();
        for (int panel = 0; panel < measures.size(); panel++) {
            write(
                    "<g transform='translate(%s %s)'>",
                    panel % COLUMNS * PANEL_WIDTH + LEFT, header + panel / COLUMNS * PANEL_HEIGHT + TOP);
            panel(measures.get(panel));
            write("</g>");
        }
        write("</svg>");
        return svg.toString();
    }

    private void legend() {
        int number = 0;
        for (String name : series.keySet()) {
            int x = LEFT + number % LEGEND_COLUMNS * 175;
            int y = LINE_HEIGHT * (2 + number / LEGEND_COLUMNS);
            write("<path d='M%s %sh24' %s/><text x='%s' y='%s'>%s</text>", x, y, stroke(number++), x + 30, y + 4, name);
        }
    }

    private void panel(Measure measure) {
        Axis across = Axis.covering(results.points().stream().mapToDouble(this::position));
        Axis up = Axis.covering(results.points().stream().map(measure.of()).flatMapToDouble(Plot::extent));
        write("<text y='-12' font-weight='bold'>%s</text>", measure.title());
        write(
                "<text x='%s' y='%s' text-anchor='middle'>%s</text>",
                WIDTH / 2, HEIGHT + 36, overPorts ? "Ports per router" : "Erlangs per node");
        DoubleUnaryOperator x = value -> WIDTH * across.share(value);
        DoubleUnaryOperator y = percent -> HEIGHT * (1 - up.share(percent));
        for (int tick = 0; tick <= up.steps(); tick++) {
            write(
                    "<path d='M0 %sh%s' stroke='#ddd'/><text x='-6' y='%1$s' dy='4' text-anchor='end'>%s%%</text>",
                    y.applyAsDouble(up.tick(tick)), WIDTH, Figures.rounded(up.tick(tick), 6));
        }
        for (int tick = 0; tick <= across.steps(); tick++) {
            write(
                    "<text x='%s' y='%s' text-anchor='middle'>%s</text>",
                    x.applyAsDouble(across.tick(tick)), HEIGHT + 18, Figures.rounded(across.tick(tick), 6));
        }
        int number = 0;
        for (List<Measurement> points : series.values()) {
            write("<g %s>", stroke(number++));
            curve(points, measure, x, y);
            write("</g>");
        }
    }

    private void curve(List<Measurement> points, Measure measure, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        List<String> corners = new ArrayList<>();
        for (Measurement point : points) {
            double[] heights = extent(measure.of().apply(point)).map(y).toArray();
            if (heights.length > 0) {
                double at = x.applyAsDouble(position(point));
                write("<path d='M%s %sV%s'/><circle cx='%1$s' cy='%s' r='2'/>", at, heights[0], heights[2], heights[1]);
                corners.add(Figures.rounded(at, 1) + "," + Figures.rounded(heights[1], 1));
            }
        }
        write("<polyline points='%s'/>", String.join(" ", corners));
    }

    /** The low end, the mean and the high end, in percent; nothing if there is no mean. */
    private static DoubleStream extent(Estimate estimate) {
        Double mean = estimate.mean();
        double margin = Objects.requireNonNullElse(estimate.ci95(), 0.0);
        return mean == null
                ? DoubleStream.empty()
                : DoubleStream.of(Math.max(0, mean - margin), mean, mean + margin)
                        .map(share -> 100 * share);
    }

    private static String stroke(int number) {
        int round = number / COLOURS.size();
        return "fill='none' stroke-width='1.5' stroke='" + COLOURS.get(number % COLOURS.size()) + "'"
                + (round == 0 ? "" : " stroke-dasharray='" + 3 * round + " 3'");
    }

    private double position(Measurement point) {
        return overPorts ? requireNonNull(point.ports()) : point.load();
    }

    private String seriesOf(Measurement point) {
        Integer ports = point.ports();
        return Keyword.of(point.policy()) + (overPorts || ports == null ? "" : ", " + Figures.count(ports, "port"));
    }

    private void write(String format, Object... values) {
        Object[] words = Arrays.stream(values)
                .map(value -> value instanceof Double number ? Figures.rounded(number, 1) : value)
                .toArray();
        svg.append(String.format(Locale.ROOT, format, words)).append('\n');
    }
}
