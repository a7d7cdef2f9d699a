package dev.lightloom.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.planner.Planner;
import dev.lightloom.support.Json;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Damage;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import dev.lightloom.testing.Run;
import dev.lightloom.testing.Shared;
import dev.lightloom.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The verifier rejects whatever the outside checker rejects, and where both have one model they agree both ways. */
class VerifierAgreementIT {
    /** The outside checker does not look at these. */
    private static final Set<Damage> ONLY_OURS = EnumSet.range(Damage.DUPLICATE_LOOPBACK, Damage.WEIGHT_OUT_OF_RANGE);

    @TempDir
    Path folder;

    private boolean checkerAccepts(String yaml, String plan) throws IOException {
        return Run.program(
                                "/usr/bin/python3",
                                Shared.path("tools/check-plan"),
                                Files.writeString(folder.resolve("inventory.yaml"), yaml),
                                Files.writeString(folder.resolve("plan.json"), plan))
                        .status()
                == 0;
    }

    private static boolean weAccept(Inventory inventory, String plan) {
        return Verifier.verify(inventory, PlanFile.parse(plan, "plan.json")).verified();
    }

    @Test
    void bothRejectEachKindOfDamage() throws IOException {
        String yaml = RandomNetworks.yaml(1, 7);
        Inventory inventory = Inventories.parse(yaml);
        Plan plan = new Planner(inventory, Progress.SILENT).design();
        assertThat(checkerAccepts(yaml, PlanFile.text(plan))).isTrue();
        for (Damage damage : Damage.values()) {
            if (!ONLY_OURS.contains(damage) && damage != Damage.ALTERNATE_VIA_NOTHING) {
                String damaged = damage.to(plan, new Random(1));
                assertThat(List.of(checkerAccepts(yaml, damaged), weAccept(inventory, damaged)))
                        .as(damage.name())
                        .containsOnly(false);
            }
        }
    }

    /** On Junos with one link in each via, the checker's sample of picks is all of them. */
    @Test
    void bothJudgeChangedWeightsAndAlternatesAlike() throws IOException {
        List<Boolean> verdicts = new ArrayList<>();
        for (int seed = 0; seed < 4; seed++) {
            String yaml = RandomNetworks.yaml(seed, 7).replaceAll("iosxr|sros|frr", "junos");
            Inventory inventory = Inventories.parse(yaml);
            Plan plan = new Planner(inventory, Progress.SILENT).design();
            Random random = new Random(seed);
            for (int attempt = 0; attempt < 12; attempt++) {
                String changed = changed(plan, random);
                verdicts.add(weAccept(inventory, changed));
                assertThat(checkerAccepts(yaml, changed))
                        .as("seed %d: %s", seed, changed)
                        .isEqualTo(verdicts.get(verdicts.size() - 1));
            }
        }
        assertThat(verdicts).contains(true, false);
    }

    /** One change to a plan that has only the fields that every tool must write. */
    private static String changed(Plan plan, Random random) {
        ObjectNode tree = Json.mapper().<ObjectNode>valueToTree(plan).retain("format", "cost", "links", "alternates");
        for (String key : List.of("ports", "add_drop_ports")) {
            tree.findParents(key).forEach(parent -> ((ObjectNode) parent).remove(key));
        }
        if (random.nextBoolean()) {
            ((ObjectNode) tree.get("links").get(random.nextInt(plan.links().size())))
                    .put("weight", 5 + random.nextInt(16));
        } else {
            JsonNode entry =
                    tree.get("alternates").get(random.nextInt(plan.alternates().size()));
            List<Link> others = plan.links().stream()
                    .filter(link -> link.touches(entry.get("router").asText())
                            && !link.id().equals(entry.get("link").asText()))
                    .toList();
            ((ArrayNode) entry.get("via"))
                    .removeAll()
                    .add(others.get(random.nextInt(others.size())).id());
        }
        return tree.toString();
    }
}
