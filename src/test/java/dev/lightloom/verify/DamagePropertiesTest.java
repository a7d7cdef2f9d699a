package dev.lightloom.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.AdmittedService;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.plan.Unprotected;
import dev.lightloom.planner.Planner;
import dev.lightloom.support.Json;
import dev.lightloom.support.Progress;
import dev.lightloom.support.UsageException;
import dev.lightloom.testing.Damage;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import dev.lightloom.testing.Sketch;
import dev.lightloom.verify.Finding.Kind;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DamagePropertiesTest {
    @Property(tries = 5, seed = "11")
    void everyKindOfDamageIsCaught(@ForAll long seed) {
        Inventory inventory = Inventories.parse(RandomNetworks.yaml(seed, 6));
        Plan plan = new Planner(inventory, Progress.SILENT).design();
        assertThat(Verifier.verify(inventory, plan).findings()).isEmpty();
        Random random = new Random(seed);
        for (Damage damage : Damage.values()) {
            if (damage.name().contains("ALTERNATE") && plan.alternates().isEmpty()) {
                continue;
            }
            Verification verification =
                    Verifier.verify(inventory, PlanFile.parse(damage.to(plan, random), "plan.json"));
            assertThat(verification.findings())
                    .as(damage.name())
                    .extracting(Finding::kind)
                    .contains(damage.kind());
        }
    }

    /** The two other routers of a triangle hand a dead router's traffic to each other. */
    @Property(tries = 10, seed = "12")
    void aLoopingAlternateIsCaught(@ForAll long seed) {
        Random random = new Random(seed);
        int weight = 1 + random.nextInt(1000);
        Sketch sketch = Sketch.of("ab=" + weight + " bc=" + weight + " ac=" + (1 + random.nextInt(weight)))
                .demand("A", "B", 1 + random.nextInt(99))
                .set("design.failures=[router]");
        assertThat(Verifier.verify(sketch.inventory(), sketch.plan("A ab ac")).findings())
                .isEmpty();
        assertThat(Verifier.verify(sketch.inventory(), sketch.plan("A ab ac", "C bc ac"))
                        .findings())
                .extracting(Finding::kind)
                .containsOnly(Kind.LOOP);
    }

    @Test
    void anyPlanThatCanBeReadGetsAnAnswer() {
        Sketch sketch = Sketch.of("ab bc cd ad")
                .link("aa", "A", "A2", "weight: 3")
                .link("ac", "A2", "C", "route: [ab, bc], protection_route: [ad, cd]")
                .demand("A", "C", 8)
                .service("gold", "A", "B", 5, "full")
                .set("design.guarantee=best-effort");
        Plan plan = sketch.plan(
                draft -> draft.withTunnels(
                                List.of(new Lsp("lsp", "A", "C", 8, List.of("ab", "bc"), null)),
                                List.of(new Bypass("bypass", "A", "ab", "C", List.of("ad", "cd"), null)))
                        .withServices(List.of(new AdmittedService(
                                "gold",
                                "A",
                                "B",
                                5,
                                List.of("ab"),
                                List.of("ad", "cd", "bc"),
                                List.of("cd"),
                                List.of())))
                        .withUnprotected(List.of(new Unprotected("fiber bc", "B", List.of("C")))),
                "A ab ad");
        List<Inventory> inventories =
                List.of(sketch.inventory(), sketch.set("design.protection=rsvp").inventory());
        Random random = new Random(13);
        int answered = 0;
        for (int attempt = 0; attempt < 600; attempt++) {
            JsonNode tree = Json.mapper().valueToTree(plan);
            scramble(tree, random);
            Optional<Plan> scrambled = read(tree);
            if (scrambled.isPresent()) {
                Verification verification = Verifier.verify(inventories.get(attempt % 2), scrambled.get());
                assertThat(VerificationText.of(verification))
                        .contains(verification.verified() ? "Verified" : "Rejected");
                answered++;
            }
        }
        assertThat(answered).isGreaterThan(300);
    }

    private static Optional<Plan> read(JsonNode tree) {
        try {
            return Optional.of(PlanFile.parse(tree.toString(), "plan.json"));
        } catch (UsageException notAPlan) {
            return Optional.empty();
        }
    }

    /** Drops, repeats or replaces one value somewhere. */
    private static void scramble(JsonNode node, Random random) {
        int index = random.nextInt(node.size());
        String key = node.isObject() ? List.copyOf(node.properties()).get(index).getKey() : "";
        JsonNode child = node.isObject() ? node.get(key) : node.get(index);
        if (!child.isEmpty() && random.nextInt(8) > 0) {
            scramble(child, random);
            return;
        }
        List<?> values = child.isNumber()
                ? List.of(0, -1, 3, Integer.MAX_VALUE, 1e308)
                : child.isTextual() ? List.of("", "A", "a", "C", "ab", "cd", "aa", "::1/127") : List.of(List.of());
        JsonNode other = Json.mapper().valueToTree(values.get(random.nextInt(values.size())));
        if (node instanceof ArrayNode array) {
            List.<Runnable>of(() -> array.remove(index), () -> array.add(child), () -> array.set(index, other))
                    .get(random.nextInt(3))
                    .run();
        } else if (random.nextInt(5) == 0) {
            ((ObjectNode) node).remove(key);
        } else {
            ((ObjectNode) node).set(key, other);
        }
    }
}
