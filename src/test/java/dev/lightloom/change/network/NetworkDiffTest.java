package dev.lightloom.change.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.change.Square;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.AdmittedService;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.support.Keyword;
import dev.lightloom.testing.Plans;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkDiffTest {
    private final Plan before = Plans.of(Square.with(), Plans.alternate("ra", "ab", "da"));

    @Test
    void moreCapacityDisturbsNothingAndLessDoes() {
        Plan grown = after(Square.with("links.ab.capacity_gbps=200"));

        assertThat(lines(before, grown))
                .contains("link ab capacity: 100 Gb/s (1 x 100g) -> 200 Gb/s (2 x 100g) unaffected")
                .allMatch(line -> line.endsWith("unaffected"));
        assertThat(lines(grown, before))
                .anyMatch(line -> line.startsWith("link ab spectrum: drops 191."))
                .allMatch(line -> line.endsWith("disrupted"));
    }

    @Test
    void marksWeightsRoutesAndRetuning() {
        assertThat(lines(before, after(Square.with("links.ab.weight=30"))))
                .containsExactly("link ab weight: 10 -> 30 moves");
        assertThat(lines(before, after(Square.with("links.ab.route=[ac, bc]"))))
                .contains("link ab route: ab -> ac, bc disrupted");
        assertThat(lines(before, after(Square.with("links.ab.frequencies_thz=[193.1]"))))
                .anyMatch(line -> line.matches("link ab spectrum: .* -> 193.1 THz/50 GHz disrupted"));
    }

    @Test
    void opticalProtectionIsAddedWithoutAHit() {
        assertThat(lines(before, after(Square.with("links.ab.route=[ab]", "links.ab.protection_route=[ac, bc]"))))
                .contains("link ab 1+1 route: none -> ac, bc unaffected")
                .allMatch(line -> line.endsWith("unaffected"));
    }

    @Test
    void aRenamedOrTurnedLinkIsTheSameLink() {
        Plan renamed = Plans.after(
                before,
                Square.edited("ab: {ends: [ra, rb]}", "north: {ends: [rb, ra]}"),
                Plans.alternate("ra", "north", "da"));

        assertThat(lines(before, renamed))
                .containsExactly(
                        "link north name: ab -> north unaffected", "link north first end: ra -> rb unaffected");
    }

    @Test
    void coversAlternatesAndTunnels() {
        Plan old = Square.tunnels(
                before,
                List.of(new Lsp("l", "ra", "rc", 60, List.of("ab", "bc"), 1)),
                List.of(new Bypass("b", "ra", "ab", "rc", List.of("da", "cd"), 2)),
                List.of());
        Plan now = Square.tunnels(
                Plans.of(Square.with()),
                List.of(new Lsp("l", "ra", "rc", 60, List.of("da", "cd"), 1)),
                List.of(),
                List.of(new AdmittedService(
                        "s", "ra", "rb", 5, List.of("ab"), List.of(), List.of("ab"), List.of(3, 1))));

        assertThat(lines(old, now))
                .containsExactly(
                        "alternate of ab at ra via da unaffected",
                        "lsp l path: ab, bc -> da, cd moves",
                        "bypass b ab from ra to rc over da, cd unaffected",
                        "service s ra to rb, 5 Gb/s over ab; backup none unaffected");
    }

    private Plan after(Inventory inventory) {
        return Plans.after(before, inventory, Plans.alternate("ra", "ab", "da"));
    }

    private static List<String> lines(Plan old, Plan now) {
        return NetworkDiff.between(old, now).stream()
                .map(change -> String.join(
                        " ",
                        Keyword.of(change.subject()),
                        change.name(),
                        change.detail(),
                        Keyword.of(change.traffic())))
                .toList();
    }
}
