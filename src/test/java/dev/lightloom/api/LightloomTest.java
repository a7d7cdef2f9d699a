package dev.lightloom.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LightloomTest {
    private static final Path STARTER = Path.of("inventories/starter");
    private static final Path DEPLOYED = Path.of("generated/starter");

    private final Lightloom lightloom = Lightloom.create();

    @Test
    void plansVerifiesAndRendersAsTheCommandsDo() throws IOException {
        Backbone backbone = lightloom.load(STARTER);
        NetworkPlan plan = lightloom.plan(backbone);

        assertThat(plan.json()).isEqualTo(Files.readString(DEPLOYED.resolve("plan.json")));
        assertThat(lightloom.verify(backbone, plan).verified()).isTrue();
        assertThat(lightloom.plan(backbone, plan)).isEqualTo(plan);
        assertThat(lightloom.render(backbone, plan))
                .isNotEmpty()
                .allSatisfy((name, text) ->
                        assertThat(DEPLOYED.resolve("configs").resolve(name)).hasContent(text));
    }

    @Test
    void aBrokenPromiseIsAVerdictAndIsNeverRendered() {
        Backbone busier = lightloom.load(STARTER, "traffic.scale=5");
        NetworkPlan plan = lightloom.readPlan(DEPLOYED.resolve("plan.json"));

        assertThat(lightloom.verify(busier, plan).findings()).isNotEmpty();
        assertThatThrownBy(() -> lightloom.render(busier, plan))
                .isInstanceOf(LightloomException.class)
                .hasMessageContaining("the verifier rejects the plan");
    }

    @Test
    void tellsAnInvalidInventoryFromAMissingOne() {
        assertThatThrownBy(() -> lightloom.load(STARTER, "design.method=guess"))
                .isInstanceOfSatisfying(
                        LightloomException.class, e -> assertThat(e.isFinding()).isTrue());
        assertThatThrownBy(() -> lightloom.load(Path.of("no-such-inventory")))
                .isInstanceOfSatisfying(
                        LightloomException.class, e -> assertThat(e.isFinding()).isFalse());
    }
}
