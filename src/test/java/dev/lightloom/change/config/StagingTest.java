package dev.lightloom.change.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.change.Square;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.PortSpellings;
import dev.lightloom.platform.FileLayout.Syntax;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.testing.Plans;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StagingTest {
    private static final Map<String, String> ONE_MEMBER = configs(100);
    private static final Map<String, String> TWO_MEMBERS = configs(200);

    @ParameterizedTest
    @CsvSource({
        "ra.cfg, STANZAS, minimum-active links",
        "rb.set, SET, minimum-links",
        "rc.cfg, FLAT, port-threshold value"
    })
    void aBundleNeverNeedsAMemberThatIsNotUpAtBothEnds(String file, Syntax syntax, String minimum) {
        String grow = script(syntax, ONE_MEMBER.get(file), TWO_MEMBERS.get(file));
        String shrink = script(syntax, TWO_MEMBERS.get(file), ONE_MEMBER.get(file));

        assertThat(grow.split("WAIT", -1))
                .satisfiesExactly(
                        members -> assertThat(members)
                                .contains("member of", "commit")
                                .doesNotContain(minimum),
                        raise -> assertThat(raise).contains(minimum).endsWith("commit"));
        assertThat(shrink.split("WAIT", -1))
                .satisfiesExactly(
                        lower -> assertThat(lower).contains(minimum, "commit").doesNotContain("delete", "no interface"),
                        members -> assertThat(members)
                                .containsAnyOf("delete", "no interface")
                                .doesNotContain(minimum));
    }

    private static Map<String, String> configs(int gbps) {
        Inventory inventory = Square.with("defaults.links.capacity_gbps=" + gbps);
        return Renderer.render(inventory, Plans.after(Plans.of(Square.with()), inventory), Platforms.builtIn());
    }

    private static String script(Syntax syntax, String before, String after) {
        Dialect dialect = Dialect.of(syntax, IosXrDialectTest.GRAMMAR, PortSpellings.NONE, Resizing.NONE, Reach.WHOLE)
                .orElseThrow();
        return String.join("\n", dialect.commands(before, after).complete().orElseThrow());
    }
}
