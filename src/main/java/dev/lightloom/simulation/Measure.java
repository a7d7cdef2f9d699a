package dev.lightloom.simulation;

import dev.lightloom.support.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A column of the results. */
record Measure(String title, String key, Function<Measurement, Estimate> of) {
    static List<Measure> all(Measurement example) {
        List<Measure> measures = new ArrayList<>();
        measures.add(
                new Measure("Blocking", "blocking", point -> new Estimate(point.blocking(), point.blockingCi95())));
        for (int number = 0; number < example.restorability().size(); number++) {
            measures.add(restorability(number, example.restorability().get(number)));
        }
        measures.add(new Measure(
                "Backup lightpaths",
                "backup_lightpath_ratio",
                point -> new Estimate(point.backupLightpathRatio(), point.backupLightpathRatioCi95())));
        measures.add(new Measure(
                "Spare capacity",
                "spare_capacity_ratio",
                point -> new Estimate(point.spareCapacityRatio(), point.spareCapacityRatioCi95())));
        return measures;
    }

    private static Measure restorability(int number, Measurement.ClassResult example) {
        return new Measure(
                "Restorable, grade " + Figures.rounded(100 * example.grade(), 2) + "%",
                "restorability_class_" + number,
                point -> {
                    Measurement.ClassResult result = point.restorability().get(number);
                    return new Estimate(result.achieved(), result.achievedCi95());
                });
    }
}
