package dev.lightloom.simulation;

import dev.lightloom.support.Figures;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Table;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of an experiment. Its components are its JSON form.
 *
 * @param blocking that of the only point; null if there are several
 * @param notes what the reader must know to make sense of the figures
 */
public record Results(
        String inventory,
        long requests,
        int runs,
        long seed,
        @Nullable Double blocking,
        List<Measurement> points,
        List<String> notes) {
    public Table table() {
        List<Measure> measures = Measure.all(points.get(0));
        boolean ports = points.get(0).ports() != null;
        Stream<String> heads = Stream.of("Policy", "Erlangs per node", "Ports").limit(ports ? 3 : 2);
        return new Table(
                inventory + ": " + Figures.count(requests, "request") + " in " + Figures.count(runs, "run") + ", seed "
                        + seed + (runs > 1 ? ", with 95% confidence intervals" : ""),
                Stream.concat(heads, measures.stream().map(Measure::title)).toList(),
                points.stream()
                        .map(point -> Stream.concat(
                                        setting(point).limit(ports ? 3 : 2),
                                        measures.stream()
                                                .map(measure -> measure.of()
                                                        .apply(point)
                                                        .percent()))
                                .toList())
                        .toList());
    }

    public String csv() {
        List<Measure> measures = Measure.all(points.get(0));
        StringBuilder csv = new StringBuilder(line(
                Stream.of("policy", "load", "ports"),
                measures.stream().flatMap(measure -> Stream.of(measure.key(), measure.key() + "_ci95"))));
        for (Measurement point : points) {
            csv.append(line(
                    setting(point),
                    measures.stream()
                            .map(measure -> measure.of().apply(point))
                            .flatMap(estimate -> Stream.of(cell(estimate.mean()), cell(estimate.ci95())))));
        }
        return csv.toString();
    }

    public String svg() {
        return new Plot(this).svg();
    }

    private static Stream<String> setting(Measurement point) {
        return Stream.of(
                Keyword.of(point.policy()), Figures.rounded(point.load(), 9), Objects.toString(point.ports(), ""));
    }

    private static String cell(@Nullable Double value) {
        return value == null ? "" : Figures.rounded(value, 9);
    }

    private static String line(Stream<String> first, Stream<String> rest) {
        return CSVFormat.RFC4180.format(Stream.concat(first, rest).toArray()) + "\n";
    }
}
