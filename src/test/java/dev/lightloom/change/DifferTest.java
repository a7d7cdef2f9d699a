package dev.lightloom.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.change.format.MarkdownFormat;
import dev.lightloom.change.format.TextFormat;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.support.Json;
import dev.lightloom.testing.Plans;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferTest {
    private static final Differ DIFFER = new Differ(Platforms.builtIn(), Optional.empty());

    /** Each head's LSP ends over a link that the head itself does not touch. */
    @ParameterizedTest
    @CsvSource({
        "ra, rc, ab, bc, signalled-bandwidth 150000000",
        "rb, rd, bc, cd, bandwidth 150000000000",
        "rc, ra, cd, da, bandwidth 150000"
    })
    void aReservationRisesOnlyAfterTheMembersThatItNeedsAreUp(
            String head, String tail, String first, String second, String raised) {
        String[] wide = {"links." + first + ".capacity_gbps=200", "links." + second + ".capacity_gbps=200"};
        Output before = withLsp(null, new Lsp("l", head, tail, 50, List.of(first, second), null), wide[0]);
        Output after = withLsp(before.plan(), new Lsp("l", head, tail, 150, List.of(first, second), null), wide);

        Diff diff = DIFFER.compare(before, after, false);

        assertThat(device(diff, head).apply().get(0)).contains("WAIT", "including those of " + second);
        assertThat(device(diff, head).apply()).anyMatch(line -> line.endsWith(raised));
        assertThat(device(diff, head).rollback()).noneMatch(line -> line.contains("WAIT"));
        assertThat(device(diff, tail).rollback())
                .anyMatch(line -> line.endsWith("the LSPs over " + second + " their reservations"));
    }

    @Test
    void aHeadThatGrowsItsOwnBundleAddsTheMemberFirstAndTakesItAwayLast() {
        Output before = withLsp(null, new Lsp("l", "ra", "rb", 50, List.of("ab"), null));
        Output after = withLsp(
                before.plan(), new Lsp("l", "ra", "rb", 150, List.of("ab"), null), "links.ab.capacity_gbps=200");

        DeviceChange change = device(DIFFER.compare(before, after, false), "ra");

        assertThat(String.join("\n", change.apply()))
                .containsSubsequence("bundle id 1", "WAIT", "signalled-bandwidth 150000000")
                .containsOnlyOnce("signalled-bandwidth");
        assertThat(String.join("\n", change.rollback()))
                .containsSubsequence("signalled-bandwidth 50000000", "WAIT", "no interface Hundred");
    }

    @Test
    void aReservationThatNeedsNoNewMemberDoesNotWait() {
        Output before = withLsp(null, new Lsp("l", "ra", "rb", 50, List.of("ab"), null));
        Output after =
                withLsp(before.plan(), new Lsp("l", "ra", "rb", 60, List.of("ab"), null), "links.cd.capacity_gbps=200");

        assertThat(device(DIFFER.compare(before, after, false), "ra").apply()).noneMatch(line -> line.contains("WAIT"));
    }

    @Test
    void aNewMtuAndAnLspThatWasNotAdaptiveAreCalledOut() {
        Output now = withLsp(null, new Lsp("l", "rb", "ra", 50, List.of("ab"), null));
        Output old =
                edited(now, config -> config.replace("mtu 9114", "mtu 9014").replaceAll(".* adaptive\n", ""));

        assertThat(DIFFER.compare(old, now, false).notes())
                .anyMatch(note -> note.startsWith("The MTU changes on ra, rb, rc, rd."))
                .anyMatch(note -> note.startsWith("LSPs become adaptive on rb."));
        assertThat(DIFFER.compare(withLsp(null, new Lsp("l", "ra", "rb", 5, List.of("ab"), null)), now, false)
                        .notes())
                .noneMatch(note -> note.contains("MTU") || note.contains("adaptive"));
    }

    @Test
    void aRollbackThatNeedsAHandIsSaidInEveryFormatAndLeavesTheApplyAlone() {
        String line = "set protocols sflow collector 192.0.2.7 udp-port 6343";
        Output old = withLsp(null, new Lsp("l", "rb", "ra", 50, List.of("ab"), null));
        Output now =
                edited(old, config -> config.replace("set system host-name rb", "set system host-name rx\n" + line));

        Diff diff = DIFFER.compare(old, now, false);

        assertThat(device(diff, "rb").apply()).containsExactly("set system host-name rx", line, "commit");
        assertThat(device(diff, "rb").rollback()).isNull();
        assertThat(device(diff, "rb").rollbackByHand())
                .isEqualTo(new DeviceChange.Manual(
                        List.of("remove: " + line), List.of("set system host-name rb", "commit")));
        assertThat(List.of(TextFormat.of(diff, false), MarkdownFormat.of(diff), Json.pretty(diff)))
                .allSatisfy(text -> assertThat(text)
                        .contains("No command is known for some lines of rb", "remove: " + line, "host-name rx")
                        .doesNotContain("as a whole"));
    }

    private static DeviceChange device(Diff diff, String name) {
        return diff.devices().stream()
                .filter(change -> change.device().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Output withLsp(Plan previous, Lsp lsp, String... overrides) {
        Inventory inventory = Square.with(Stream.concat(Stream.of("design.protection=rsvp"), Stream.of(overrides))
                .toArray(String[]::new));
        Plan plan =
                Allocator.allocate(inventory, Plans.draft(inventory).withTunnels(List.of(lsp), List.of()), previous);
        return new Output("square", plan, Renderer.render(inventory, plan, Platforms.builtIn()), Optional.empty());
    }

    private static Output edited(Output output, UnaryOperator<String> edit) {
        SortedMap<String, String> configs = new TreeMap<>(output.configs());
        configs.replaceAll((file, config) -> edit.apply(config));
        return new Output(output.label(), output.plan(), configs, Optional.empty());
    }
}
