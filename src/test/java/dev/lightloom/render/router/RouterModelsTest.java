package dev.lightloom.render.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.platform.Platforms;
import dev.lightloom.support.FindingException;
import dev.lightloom.testing.Ladder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouterModelsTest {
    @Test
    void junosGroupsAreUniqueInTheNetworkWhileTheyLast() {
        assertThat(ladder(8, 2, "junos").stream()
                        .flatMap(router -> router.interfaces().stream())
                        .map(RouterInterface::adminGroup))
                .hasSize(32)
                .doesNotContainNull()
                .doesNotHaveDuplicates()
                .allMatch(group -> group >= 0 && group < 32);
    }

    /** A backup path leaves a router backwards, and its neighbour then goes on round the ring to the far side. */
    @Test
    void aSharedGroupIsNeverOnTheBackupPathOfARouterThatExcludesIt() {
        int size = 12;
        Map<String, RouterModel> routers =
                ladder(size, 2, "junos").stream().collect(Collectors.toMap(RouterModel::name, router -> router));

        for (int i = 0; i < size; i++) {
            for (int step : new int[] {1, size - 1}) {
                Set<Integer> excluded = groupsTowards(routers, i, step);
                assertThat(excluded).hasSize(2);
                for (int hop = 1; hop < size / 2; hop++) {
                    assertThat(groupsTowards(routers, (i + hop * step) % size, step))
                            .doesNotContainAnyElementsOf(excluded);
                }
            }
        }
    }

    private static Set<Integer> groupsTowards(Map<String, RouterModel> routers, int from, int step) {
        return routers.get("r" + from).interfaces().stream()
                .filter(bundle -> bundle.neighbor().name().equals("r" + (from + step) % routers.size()))
                .map(RouterInterface::adminGroup)
                .collect(Collectors.toSet());
    }

    @Test
    void runningOutOfGroupsIsRefusedRatherThanLosingBackups() {
        assertThatThrownBy(() -> ladder(40, 2, "junos"))
                .isInstanceOf(FindingException.class)
                .hasMessageContaining("all 32 are in use");
    }

    @ParameterizedTest
    @CsvSource({"8, 16", "9, 32", "17, 64", "40, 64"})
    void ecmpHasRoomForEveryNextHop(int parallel, int width) {
        assertThat(ladder(3, parallel, "iosxr")).allMatch(router -> router.igp().maxPaths() == width);
    }

    @Test
    void moreNextHopsThanAnyRouterTakesAreRefused() {
        assertThatThrownBy(() -> ladder(4, 33, "iosxr")).hasMessageContaining("66 equal-cost next hops");
    }

    private static List<RouterModel> ladder(int routers, int parallel, String platform) {
        Inventory inventory = Ladder.of(routers, parallel, List.of(platform));
        return RouterModels.of(inventory, Ladder.planned(inventory), Platforms.builtIn());
    }
}
