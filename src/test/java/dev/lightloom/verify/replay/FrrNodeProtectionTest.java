package dev.lightloom.verify.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.adoption.ListedPlan;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.testing.Circuits;
import dev.lightloom.verify.Verifier;
import java.util.List;
import org.junit.jupiter.api.Test;

/** FRR's node protection as an adopted router has it, worked out on paper. The router a repairs its link to x. */
class FrrNodeProtectionTest {
    /** Six links of one weight. From c, both ways to b cost the same, so its P-space ends at e. */
    private static final String RING = "ax xb ac cd de eb";

    @Test
    void everyHopAfterThePSpaceIsForced() {
        assertThat(stacks(replay("frr", "node", RING), "b")).containsExactly("ac [node e, adjacency eb]");
        assertThat(stacks(replay("iosxr", "node", RING), "b")).containsExactlyInAnyOrder("ac [node d]", "ac [node e]");
    }

    @Test
    void theNextRouterItselfIsRepairedOnlyWithLinkFallback() {
        assertThat(stacks(replay("frr", "node", RING), "x")).containsExactly("ac [node e]");
        assertThat(stacks(replay("frr", "node-only", RING), "x")).isEmpty();
    }

    /** Only the first stack avoids x. But c reaches d and b without a, so a P-space that was found earlier may hold them. */
    @Test
    void aStalePSpaceMayLeadThroughTheRouterThatIsAvoided() {
        String links = "ax xb ac cx cd=30 db";

        assertThat(stacks(replay("frr", "node", links), "b"))
                .containsExactlyInAnyOrder("ac [adjacency cd, adjacency db]", "ac [node d, adjacency db]", "ac");
        assertThat(stacks(replay("iosxr", "node", links), "b")).containsExactly("ac [adjacency cd]");
    }

    /** c reaches x without the stub y, so x may count as unharmed. With no label to steer it, c sends the packet back. */
    @Test
    void aStalePSpaceMayLoopWhenOnlyTheLinkFails() {
        String links = RING + " ay";
        Replay stale = replay("frr", "node", links);
        Replay linkOnly = replay("frr", "", links);

        assertThat(stacks(stale, "x")).contains("ac", "ac [node e]");
        assertThat(stale.outcome(Failure.link("ax")).repairing().losses())
                .extracting(Loss::cause)
                .contains(Cause.LOOP);
        assertThat(stacks(linkOnly, "x")).containsExactly("ac [node e]");
        assertThat(linkOnly.outcome(Failure.link("ax")).repairing().losses()).isEmpty();
    }

    /** Round the hub x, eight hops from c must be forced, one too many. Round the link alone, y is nearest. */
    @Test
    void aRepairWithTooManyLabelsFallsBackToTheLink() {
        String links =
                "ax=1 xb=1 xc=1 xd=1 xe=1 xf=1 xg=1 xh=1 xi=1 xj=1 ay=2 yx=2 ac=5 cd=5 de=5 ef=5 fg=5 gh=5 hi=5 ij=5 jb=5";

        assertThat(backups(replay("frr", "node", links), "b").gaps()).containsExactly(Cause.TOO_MANY_LABELS);
        assertThat(stacks(replay("frr", "node", links), "b")).contains("ay");
        assertThat(stacks(replay("frr", "node-only", links), "b")).noneMatch(stack -> stack.startsWith("ay"));
    }

    private static Replay replay(String platform, String avoids, String links) {
        Inventory inventory = new Circuits(platform, "fast_reroute: ti-lfa, avoids: [" + avoids + "]")
                .links(links)
                .inventory("design.protection=ti-lfa", "demands=[{from: a, to: x, gbps: 10}]");
        return Verifier.replay(inventory, ListedPlan.of(inventory));
    }

    private static Backups backups(Replay replay, String destination) {
        return replay.backups(replay.topology().hop("a", "ax").orElseThrow(), destination);
    }

    private static List<String> stacks(Replay replay, String destination) {
        return backups(replay, destination).lists().stream()
                .map(list -> list.text(replay.topology()))
                .toList();
    }
}
