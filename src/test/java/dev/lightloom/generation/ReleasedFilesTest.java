package dev.lightloom.generation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inventories and plans as released versions stored them. They are never refreshed. */
class ReleasedFilesTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/released/format-1");

    private static Plan stored(String name) {
        return PlanFile.read(FORMAT_1.resolve(name).resolve(PlanFile.NAME));
    }

    private static Planning.Result upgraded(String name) {
        return new Planning(Inventories.read(FORMAT_1.resolve(name).resolve("inventory")), Progress.SILENT)
                .repair(stored(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"starter", "rsvp", "nsfnet-services"})
    void aPlanThatWasRightStaysByteForByte(String name) {
        assertThat(FORMAT_1.resolve(name).resolve(PlanFile.NAME))
                .hasContent(PlanFile.text(upgraded(name).plan()));
    }

    @Test
    void aPlanThatWasSizedForSplitLspsGetsCapacityAndNothingMoves() {
        Planning.Result result = upgraded("rsvp-restored");

        assertThat(result.reasons()).first().asString().contains("converged");
        assertThat(result.plan().cost()).isGreaterThan(stored("rsvp-restored").cost());
        assertThat(result.plan().lsps()).isEqualTo(stored("rsvp-restored").lsps());
        assertThat(result.plan().bypasses()).isEqualTo(stored("rsvp-restored").bypasses());
    }
}
