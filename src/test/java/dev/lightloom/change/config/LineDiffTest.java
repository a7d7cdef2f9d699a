package dev.lightloom.change.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.platform.FileLayout.Syntax;
import org.junit.jupiter.api.Test;

class LineDiffTest {
    @Test
    void showsAChangeBelowItsStanzas() {
        String config =
                "hostname a\nrouter isis core\n net 1\n interface A\n  metric 10\n !\n interface B\n  passive\n  metric %d\n !\n!\n";
        assertThat(LineDiff.between(config.formatted(10), config.formatted(20), Syntax.STANZAS))
                .containsExactly(" router isis core", "  interface B", "-  metric 10", "+  metric 20");
    }

    @Test
    void neverPairsLinesOfDifferentStanzas() {
        assertThat(LineDiff.between("interface A\n mtu 1\n!\n", "interface B\n mtu 1\n!\n", Syntax.STANZAS))
                .containsExactly("-interface A", "- mtu 1", "-!", "+interface B", "+ mtu 1", "+!");
    }

    @Test
    void namesTheEntryOfADocument() {
        String entry =
                "  <interface>\n    <name>%s</name>\n    <type>x</type>\n    <frequency>%d</frequency>\n  </interface>\n";
        String start = "<device>\n  <id>r</id>\n" + entry.formatted("a", 1);
        assertThat(LineDiff.between(start + entry.formatted("b", 2), start + entry.formatted("b", 3), Syntax.DOCUMENT))
                .containsExactly(
                        " <device>",
                        "   <id>r</id>",
                        "   <interface>",
                        "     <name>b</name>",
                        "-    <frequency>2</frequency>",
                        "+    <frequency>3</frequency>");
    }
}
