package dev.lightloom.platform;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.RouterPlatform.Trait;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformsTest {
    @TempDir
    Path templates;

    @Test
    void findsTheBuiltInFolders() {
        assertThat(Platforms.builtIn().routers()).containsOnlyKeys("eos", "frr", "iosxr", "junos", "sros");
        assertThat(Platforms.builtIn().roadms()).containsOnlyKeys("openconfig", "openroadm");
    }

    @Test
    void everyPlatformAcceptsThePortsThatItNames() {
        for (RouterPlatform platform : Platforms.builtIn().routers().values()) {
            for (int rate : platform.portNames().keySet()) {
                assertThat(platform.portName(rate, 12)).matches(platform.portPattern());
            }
        }
    }

    @Test
    void aUsersDescriptorChangesOnlyWhatItStates() throws IOException {
        RouterPlatform junos = with("junos", "ports: {first: 4}").routers().get("junos");

        assertThat(junos.firstPort()).isEqualTo(4);
        assertThat(junos.portName(10, 4)).isEqualTo("xe-0/0/4");
    }

    @Test
    void aNewPlatformMayExtendAnother() throws IOException {
        Platforms platforms = with("ncs", "extends: iosxr\nbundles: {last: 1024}");

        assertThat(platforms.routers().get("ncs").bundles().last()).isEqualTo(1024);
        assertThat(platforms.routers().get("ncs").has(Trait.RSVP)).isTrue();
        assertThat(platforms.get("ncs").folders()).containsExactly("ncs", "iosxr");
        assertThat(platforms.routers().get("iosxr").bundles().last()).isEqualTo(65535);
    }

    @Test
    void stanzasWithoutAGrammarHaveTheBuiltInOneOfIosXr() throws IOException {
        with("iosxr", "files: {config: {grammar: {removable: ['hostname *']}}}");
        Platforms platforms = with("vrp", "{extends: frr, files: {config: {syntax: stanzas}}}");

        assertThat(platforms.get("vrp").mainFile().grammar())
                .isNotNull()
                .isEqualTo(Platforms.builtIn().get("iosxr").mainFile().grammar())
                .isNotEqualTo(platforms.get("iosxr").mainFile().grammar());
    }

    @Test
    void aLineMayBeRemovableAtOneDepthOrAtAny() throws IOException {
        Grammar grammar = requireNonNull(with(
                        "vrp",
                        "{extends: eos, files: {config: {grammar: {removable: [a], removable_at_top: [b], removable_within: [c]}}}}")
                .get("vrp")
                .mainFile()
                .grammar());

        assertThat(grammar.removableAtTop()).containsExactly("a", "b");
        assertThat(grammar.removableWithin()).containsExactly("a", "c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            extends: vrp                                       | :1:10: error: the platform 'vrp' extends itself
            extends: ios                                       | :1:10: error: unknown platform 'ios'
            device: router                                     | :1:1: error: 'files.config.extension' is missing
            {extends: frr, trait: []}                          | unknown key 'trait'
            {extends: frr, traits: [lfa]}                      | traits must be one of per-destination-alternates
            {extends: frr, names: {pattern: '('}}              | pattern is not a regular expression
            {extends: frr, ports: {names: {10: eth}}}          | a port name with {n} for its number
            {extends: frr, bundles: {max_members: 0}}          | max_members must be at least 1
            {extends: frr, files: {config: {extension: a/b}}}  | extension must be letters
            {extends: frr, extends: junos}                     | 'extends' is given twice
            {extends: frr, names: {rule: }}                    | rule has no value
            {extends: frr, bfd: {min_interval_ms: 70000}}      | bfd has a minimum above its maximum
            {extends: frr, bfd: {max_multiplier: 256}}         | max_multiplier must be at most 255
            {extends: frr, hold_off: {step_ms: 0}}             | step_ms must be at least 1
            {extends: frr, ports: {spellings: {a: $1}}}        | are not a regular expression and its replacement
            {extends: frr, containerlab: {larger: {kind: k}}}  | 'larger.image' is missing
            {extends: frr, parts: {igp: [bgp]}}                | igp must be one of system, qos
            {extends: frr, instances: {rip: a}}                | unknown key 'rip'
            {extends: eos, files: {config: {grammar: {own: ['(']}}}} | own is not a regular expression
            [frr                                               | expected ',' or ']'
            ""                                                 | the descriptor is empty
            """)
    void aBadDescriptorIsNamedWithThePlace(String descriptor, String message) {
        assertThatThrownBy(() -> with("vrp", descriptor))
                .isInstanceOf(FindingException.class)
                .hasMessageContaining("platform.yaml:")
                .hasMessageContaining(message);
    }

    @Test
    void aMissingFolderIsWrongUsage() {
        assertThatThrownBy(() -> Platforms.with(templates.resolve("absent"))).isInstanceOf(UsageException.class);
    }

    private Platforms with(String platform, String descriptor) throws IOException {
        Files.writeString(Files.createDirectories(templates.resolve(platform)).resolve("platform.yaml"), descriptor);
        return Platforms.with(templates);
    }
}
