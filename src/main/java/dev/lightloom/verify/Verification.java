package dev.lightloom.verify;

import dev.lightloom.support.Keyword;
import dev.lightloom.verify.replay.State;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The verifier's answer. A plan whose structure is broken is not replayed, and has no failures or links here.
 *
 * @param findingCount how many findings there are; only the first of many are kept in {@code findings}
 * @param failuresSurvived the failures with no finding and no loss, not even one that a best-effort plan lists
 * @param excusedPairs demands with no fibers left between their ends, summed over the failures
 * @param separatedPairs pairs with fibers but no IP links left between them, summed over the failures
 * @param unprotectedPairs pairs of a router and a destination with a loss while repairing, summed over the failures
 * @param stretch null without demands
 */
public record Verification(
        boolean verified,
        int findingCount,
        List<Finding> findings,
        int failuresReplayed,
        int failuresSurvived,
        long excusedPairs,
        long separatedPairs,
        long unprotectedPairs,
        Utilisation worstUtilisation,
        @Nullable PathStretch stretch,
        List<FailureResult> failures,
        List<LinkLoad> links,
        List<ServiceGrade> services,
        List<SegmentQuality> lightpaths) {
    /** The fullest link direction in each state, where 1 is full. A state that is not promised is null. */
    public record Utilisation(
            double normal,
            @Nullable Double repairing,
            @Nullable Double converged) {
        public double worst() {
            return Math.max(normal, afterFailure());
        }

        public double afterFailure() {
            return Math.max(Objects.requireNonNullElse(repairing, 0.0), Objects.requireNonNullElse(converged, 0.0));
        }
    }

    /**
     * How one failure went.
     *
     * @param cutOff the groups of routers that no fibers join to the largest group; traffic between groups is excused
     */
    public record FailureResult(
            String name,
            boolean survived,
            int findingCount,
            int linksDown,
            Utilisation utilisation,
            int excusedPairs,
            int separatedPairs,
            int unprotectedPairs,
            List<List<String>> cutOff) {
        public static final Comparator<FailureResult> WORST_FIRST = Comparator.comparing(FailureResult::survived)
                .thenComparingInt(failure -> -failure.findingCount())
                .thenComparingInt(failure -> -failure.unprotectedPairs())
                .thenComparingLong(
                        failure -> -Math.round(1e6 * failure.utilisation().afterFailure()))
                .thenComparingInt(failure -> -failure.linksDown());
    }

    /** The load of a link, first from its first end and then from its second. */
    public record LinkLoad(String link, double capacityGbps, List<Peak> directions) {}

    /** The most that one direction of a link carries, and when. {@code failure} is null in the normal state. */
    public record Peak(
            String from,
            String to,
            double normalGbps,
            double peakGbps,
            State state,
            @Nullable String failure) {
        public String when() {
            return failure == null ? "normal traffic" : failure + ", " + Keyword.of(state);
        }
    }

    /** The share of fiber cuts that a service must survive and does survive, and the cuts that interrupt it. */
    public record ServiceGrade(String service, double grade, double achievedGrade, List<String> interruptedBy) {}

    static Verification of(
            Findings findings,
            Utilisation worst,
            @Nullable PathStretch stretch,
            List<FailureResult> failures,
            List<LinkLoad> links,
            List<ServiceGrade> services,
            List<SegmentQuality> lightpaths) {
        return new Verification(
                findings.count() == 0,
                findings.count(),
                findings.kept(),
                failures.size(),
                (int) failures.stream().filter(FailureResult::survived).count(),
                failures.stream().mapToLong(FailureResult::excusedPairs).sum(),
                failures.stream().mapToLong(FailureResult::separatedPairs).sum(),
                failures.stream().mapToLong(FailureResult::unprotectedPairs).sum(),
                worst,
                stretch,
                failures,
                links,
                services,
                lightpaths);
    }
}
