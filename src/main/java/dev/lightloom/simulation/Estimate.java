package dev.lightloom.simulation;

import dev.lightloom.support.Figures;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * A mean over independent runs. Null where there were too few measurements.
 *
 * @param ci95 half the width of its 95% confidence interval, by Student's t
 */
record Estimate(@Nullable Double mean, @Nullable Double ci95) {
    static Estimate of(DoubleStream runs) {
        SummaryStatistics statistics = new SummaryStatistics();
        runs.filter(Double::isFinite).forEachOrdered(statistics::addValue);
        long count = statistics.getN();
        if (count < 2) {
            return new Estimate(count == 0 ? null : statistics.getMean(), null);
        }
        double t = new TDistribution(count - 1.0).inverseCumulativeProbability(0.975);
        return new Estimate(statistics.getMean(), t * statistics.getStandardDeviation() / Math.sqrt((double) count));
    }

    /** Such as {@code 12.3 ± 0.4%}. */
    String percent() {
        if (mean == null) {
            return "-";
        }
        return Figures.rounded(100 * mean, 2) + (ci95 == null ? "" : " ± " + Figures.rounded(100 * ci95, 2)) + "%";
    }
}
