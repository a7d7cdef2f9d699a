package dev.lightloom.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.testing.MixedNetwork;
import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** FRR's own parser accepts every FRR config. */
class FrrSyntaxIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"igp.ipv6=false", "igp.ipv6=true", "igp.protocol=ospf"})
    void acceptsEveryFeature(String setting) throws IOException {
        String config = MixedNetwork.withAlternates(setting, "defaults.links.description=\"a?\\n b # | é\"")
                .configs()
                .get("linux.conf");

        assertThat(check(config).succeeded().err()).doesNotContain("%");
    }

    @Test
    void rejectsAMisspeltLine() throws IOException {
        assertThat(check(MixedNetwork.withAlternates()
                                .configs()
                                .get("linux.conf")
                                .replace("fast-reroute", "fast-rerout1"))
                        .status())
                .isNotZero();
    }

    private Run check(String config) throws IOException {
        return Run.program("vtysh", "-C", "-f", Files.writeString(folder.resolve("frr.conf"), config));
    }
}
