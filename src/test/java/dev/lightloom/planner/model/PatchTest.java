package dev.lightloom.planner.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.testing.Backbones;
import java.util.List;
import org.junit.jupiter.api.Test;

class PatchTest {
    private final Network network = new Network(Backbones.inventory(6));
    private final Layout scout = new Layout(network, 4);
    private final Layout chain = new Layout(network, 4);

    PatchTest() {
        connect(scout, 0, 1);
        scout.keep();
        chain.assign(scout);
        chain.keep();
    }

    private int connect(Layout layout, int router, int other) {
        return layout.connect(
                router, other, network.routes().unprotected(router, other).get(0));
    }

    @Test
    void aNewLinkTakesAnotherSlotIfItsOwnIsGone() {
        connect(scout, 1, 2);
        connect(chain, 3, 4);
        chain.keep();

        assertThat(new Patch(scout).applyTo(chain)).isTrue();
        assertThat(List.of(chain.linkBetween(0, 1), chain.linkBetween(3, 4), chain.linkBetween(1, 2)))
                .containsExactly(0, 1, 2);
    }

    @Test
    void aLinkThatHasTakenTheSlotOfADroppedOneStays() {
        scout.remove(0);
        chain.remove(0);
        connect(chain, 3, 4);
        chain.keep();

        assertThat(new Patch(scout).applyTo(chain)).isFalse();
    }

    @Test
    void aTwinIsNotAddedBesideALinkWhoseWeightHasChanged() {
        connect(scout, 0, 1);
        chain.setWeight(0, 77);
        chain.keep();

        assertThat(new Patch(scout).applyTo(chain)).isFalse();
    }
}
