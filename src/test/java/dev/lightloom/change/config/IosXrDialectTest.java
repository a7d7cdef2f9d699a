package dev.lightloom.change.config;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.PortSpellings;
import dev.lightloom.platform.Grammar;
import dev.lightloom.platform.Platforms;
import org.junit.jupiter.api.Test;

class IosXrDialectTest {
    static final Grammar GRAMMAR =
            requireNonNull(Platforms.builtIn().get("iosxr").mainFile().grammar());

    private static final String ISIS = """
            router isis core
             interface Bundle-Ether1
              address-family ipv4 unicast
               metric 10
               fast-reroute per-prefix
               fast-reroute per-prefix lfa-candidate interface Bundle-Ether2
              !
             !
            !
            """;

    @Test
    void entersOnlyTheStanzasThatChange() {
        assertThat(commands(
                        "hostname a\n!\n" + ISIS,
                        "hostname b\n!\n"
                                + ISIS.replace("metric 10", "metric 20").replace("Ether2", "Ether3")))
                .isEqualTo("""
                hostname b
                router isis core
                 interface Bundle-Ether1
                  address-family ipv4 unicast
                   no fast-reroute per-prefix lfa-candidate interface Bundle-Ether2
                   metric 20
                   fast-reroute per-prefix
                   fast-reroute per-prefix lfa-candidate interface Bundle-Ether3
                  exit
                 exit
                exit
                commit""");
    }

    @Test
    void removesItsOwnStanzasWholeAndSharedOnesLineByLine() {
        String more = """
                interface Bundle-Ether2
                 mtu 9000
                !
                mpls traffic-eng
                 interface Bundle-Ether2
                 !
                !
                """;
        assertThat(commands(ISIS + more, ISIS))
                .isEqualTo("mpls traffic-eng\n no interface Bundle-Ether2\nexit\nno interface Bundle-Ether2\ncommit");
        assertThat(commands(ISIS, ISIS + more))
                .isEqualTo(
                        "interface Bundle-Ether2\n mtu 9000\nexit\nmpls traffic-eng\n interface Bundle-Ether2\n exit\nexit\ncommit");
    }

    @Test
    void rewritesHopsByIndex() {
        String path = "explicit-path name p\n index 10 next-address strict ipv4 unicast 10.0.0.";
        assertThat(commands(path + "1\n index 20 next-address strict ipv4 unicast 10.0.0.3\n!\n", path + "5\n!\n"))
                .isEqualTo(
                        "explicit-path name p\n no index 20\n index 10 next-address strict ipv4 unicast 10.0.0.5\nexit\ncommit");
    }

    @Test
    void mergesAStanzaThatIsOpenedTwice() {
        assertThat(commands("interface X\n mtu 1\n!\ninterface X\n description a b\n!\n", "interface X\n mtu 1\n!\n"))
                .isEqualTo("interface X\n no description\nexit\ncommit");
    }

    @Test
    void writesAPolicyMapAfreshWhenAClassIsInserted() {
        String rest = " class B\n !\n end-policy-map\n!\n";
        assertThat(commands("policy-map P\n" + rest, "policy-map P\n class A\n !\n" + rest))
                .isEqualTo("no policy-map P\npolicy-map P\n class A\n exit\n class B\n exit\nend-policy-map\ncommit");
    }

    @Test
    void takesARoutePolicyOrABannerAsAWhole() {
        String policy = "route-policy P\n  if tag is 1 then\n    drop\n  endif\n  pass\nend-policy";
        assertThat(commands(policy.replace("is 1", "is 2"), policy)).isEqualTo(policy + "\ncommit");
        assertThat(commands("banner login ^\nno entry\n^\n", "")).isEqualTo("no banner login\ncommit");
    }

    private static String commands(String before, String after) {
        return String.join(
                "\n",
                new StanzaDialect(StanzaGrammar.of(GRAMMAR), PortSpellings.NONE, Reach.WHOLE)
                        .commands(before, after)
                        .complete()
                        .orElseThrow());
    }
}
