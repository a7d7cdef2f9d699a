package dev.lightloom.simulation;

import dev.lightloom.inventory.ProvisioningSettings.Policy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one combination of policy, load and ports gave. Its components are its JSON form. Each {@code ci95} is half the
 * width of a 95% confidence interval, and a figure that could not be measured is null.
 *
 * @param backupLightpathRatio optical backups for each IP link
 * @param spareCapacityRatio bandwidth reserved on IP links for backups, against that of working paths
 */
public record Measurement(
        Policy policy,
        double load,
        @Nullable Integer ports,
        long warmUp,
        double blocking,
        @Nullable Double blockingCi95,
        List<ClassResult> restorability,
        @Nullable Double backupLightpathRatio,
        @Nullable Double backupLightpathRatioCi95,
        @Nullable Double spareCapacityRatio,
        @Nullable Double spareCapacityRatioCi95) {
    /** The share of fiber cuts that the admitted requests of one class were promised to survive, and would have. */
    public record ClassResult(
            int unprotectedFibers,
            double grade,
            @Nullable Double achieved,
            @Nullable Double achievedCi95) {}
}
