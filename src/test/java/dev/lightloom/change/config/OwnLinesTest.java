package dev.lightloom.change.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.platform.FileLayout.Syntax;
import dev.lightloom.platform.Platforms;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands for lines of a user's templates are right, or the line is left to the operator. A semicolon ends a line. */
class OwnLinesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            system time ntp server 192.0.2.7 router-instance "Base" version 4 | system time ntp server 192.0.2.8 router-instance "Base" { } | delete /configure system time ntp server 192.0.2.7 router-instance "Base"; /configure system time ntp server 192.0.2.8 router-instance "Base" { }
            log syslog "1" address 192.0.2.7                    |                                   | delete /configure log syslog "1"
            system security user-params local-user user "x" password "y" |                          | delete /configure system security user-params local-user user "x"
            filter ip-filter "f" entry 1 action drop; filter ip-filter "f" entry 2 { } | filter ip-filter "f" entry 2 {} | delete /configure filter ip-filter "f" entry 1
            system location "a b"                               | system location "c d"             | /configure system location "c d"
            lag "l" description "a"; lag l mode network         | lag "l" description "a"           | delete /configure lag l mode
            port 1/1/1 ethernet mtu 9014; port 1/1/1 ethernet mtu 9200 | port 1/1/1 ethernet mtu 9014 | /configure port 1/1/1 ethernet mtu 9014
            router Base ospf 0 area 0.0.0.0 interface "a" { }; router Base ospf 0 area 0 interface "b" { } | router Base ospf 0 area 0.0.0.0 interface "a" { } | delete /configure router Base ospf 0 area 0.0.0.0 interface "b"
            lag "l" port 1/1/1                                  | lag "l" port 1/1/2                | delete /configure lag "l" port 1/1/1; /configure lag "l" port 1/1/2
            """)
    void sros(String before, String after, String commands) {
        assertThat(commands(Syntax.FLAT, flat("/configure ", before), flat("/configure ", after))
                        .complete())
                .contains(lines(commands + "; commit"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            system radius-server 192.0.2.7 secret x          |                                  | delete system radius-server 192.0.2.7
            system services ssh root-login deny              |                                  | delete system services ssh
            system services ssh root-login deny              | system services ssh root-login allow | delete system services ssh root-login deny; set system services ssh root-login allow
            system name-server 192.0.2.2                     | system name-server 192.0.2.1; system name-server 192.0.2.2 | delete system name-server; set system name-server 192.0.2.1; set system name-server 192.0.2.2
            interfaces interface-range R member et-0/0/1     |                                  | delete interfaces interface-range R
            interfaces fxp0 description x                    |                                  | delete interfaces fxp0 description
            interfaces ae0 mtu 9014; interfaces ae0 mtu 9192 | interfaces ae0 mtu 9014          | set interfaces ae0 mtu 9014
            a b one; a b two                                 | a b one                          | delete a b two; set a b one
            interfaces ae0 unit 0 family iso; interfaces ae0.0 description x | interfaces ae0 unit 0 family iso | delete interfaces ae0 unit 0 description
            protocols isis interface ae0.0 point-to-point; protocols isis interface ae0 passive | protocols isis interface ae0.0 point-to-point | delete protocols isis interface ae0.0 passive
            class-of-service interfaces et-* unit * classifiers dscp C |                        | delete class-of-service interfaces et-* unit * classifiers dscp
            """)
    void junos(String before, String after, String commands) {
        assertThat(commands(Syntax.SET, flat("set ", before), flat("set ", after))
                        .complete())
                .contains(lines(commands + "; commit"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ntp server 192.0.2.7 prefer                      | ntp server 192.0.2.8         | no ntp server 192.0.2.7 prefer; ntp server 192.0.2.8
            ipv4 access-list A;  10 permit ipv4 any any      | ipv4 access-list A;  10 deny ipv4 any any | ipv4 access-list A;  no 10;  10 deny ipv4 any any; exit
            interface Bundle-Ether1;  mtu 1; interface BE1;  description x | interface Bundle-Ether1;  mtu 1 | interface Bundle-Ether1;  no description; exit
            interface Hu0/0/0/1;  mtu 1                      | interface HundredGigE0/0/0/1;  mtu 2 | interface HundredGigE0/0/0/1;  mtu 2; exit
            interface Loopback1;  mtu 1;  mtu 2              | interface Loopback1;  mtu 1  | interface Loopback1;  mtu 1; exit
            interface Hu0/0/0/1;  no shutdown;  shutdown     | interface Hu0/0/0/1;  no shutdown | interface HundredGigE0/0/0/1;  no shutdown; exit
            interface MgmtEth0/RP0/CPU0/0;  description x    |                              | interface MgmtEth0/RP0/CPU0/0;  no description; exit
            """)
    void iosXr(String before, String after, String commands) {
        assertThat(commands(Syntax.STANZAS, flat("", before), flat("", after)).complete())
                .contains(lines(commands + "; commit"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            route-map M deny 5;  set tag 1; exit             | route-map M permit 5;  set tag 1; exit | no route-map M deny 5; route-map M permit 5;  set tag 1; exit
            route-map M deny 5; exit                         | route-map M deny 6; exit     | route-map M deny 6; exit; no route-map M deny 5
            router bgp 1;  neighbor N remote-as 2;  neighbor N bfd | router bgp 1;  neighbor N remote-as 3;  neighbor N bfd | router bgp 1;  neighbor N remote-as 3; exit
            router bgp 1;  neighbor N remote-as 2;  address-family ipv6 unicast;   neighbor N activate | router bgp 1;  neighbor O remote-as 2 | router bgp 1;  neighbor O remote-as 2; exit; router bgp 1;  no neighbor N; exit
            ip prefix-list P permit 10.0.0.0/8               | ip prefix-list P permit 10.0.0.0/8; ip prefix-list P deny any | ip prefix-list P deny any
            """)
    void frr(String before, String after, String commands) {
        assertThat(commands(Syntax.VTYSH, flat("", before), flat("", after)).complete())
                .contains(lines(commands));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            FLAT    | /configure cflowd collector 192.0.2.7 port 1 admin-state enable |          | remove: /configure cflowd collector 192.0.2.7 port 1 admin-state enable
            FLAT    | /configure system dns thing a                 | /configure system dns thing b | remove: /configure system dns thing a
            FLAT    |                                               | /configure system { name a } | add: /configure system { name a }
            FLAT    | /configure system name a; delete /configure system name | /configure system name b; delete /configure system name | enter again afterwards: delete /configure system name
            SET     | set protocols sflow collector 192.0.2.7 udp-port 1 |                       | remove: set protocols sflow collector 192.0.2.7 udp-port 1
            SET     | edit system ntp; set server a; top            | edit system ntp; set server a; set server b; top | add: edit system ntp > set server b
            SET     | set firewall filter F term a then accept; deactivate firewall filter F term a | set firewall filter F term a then reject; deactivate firewall filter F term a | enter again afterwards: deactivate firewall filter F term a
            STANZAS | interface Bundle-Ether1;  mtu 1;  no shutdown | interface Bundle-Ether1;  mtu 1 | remove: interface Bundle-Ether1 > no shutdown
            STANZAS | router bgp 1 neighbor 192.0.2.7 remote-as 2   |                            | remove: router bgp 1 neighbor 192.0.2.7 remote-as 2
            STANZAS | ntp; server a; !                              | ntp; server a; server b; ! | add: ntp > server b
            STANZAS | ipv4 access-list A;  deny ipv4 any any        | ipv4 access-list A;  permit icmp any any;  deny ipv4 any any | put in the file's order: ipv4 access-list A
            VTYSH   | access-list A deny any                        | access-list A permit 10.0.0.0/8; access-list A deny any | put in the file's order: access-list A
            VTYSH   | router bgp 1;  neighbor N peer-group G;  neighbor N bfd | router bgp 1;  neighbor N remote-as 2;  neighbor N bfd | remove: router bgp 1 > neighbor N peer-group G
            VTYSH   | route-map M permit 5; set tag 1; exit         | route-map M permit 5; exit | remove: route-map M permit 5 > set tag 1
            VTYSH   | no ipv6 forwarding                            |                            | remove: no ipv6 forwarding
            """)
    void whatIsNotKnownIsNamedAndNotGuessed(Syntax syntax, String before, String after, String task) {
        Commands commands = commands(syntax, flat("", before), flat("", after));

        assertThat(commands.byHand()).containsExactly(task);
        assertThat(commands.complete()).isEmpty();
    }

    private static Commands commands(Syntax syntax, String before, String after) {
        return Dialect.of(
                        syntax,
                        IosXrDialectTest.GRAMMAR,
                        Platforms.builtIn().routers().get("iosxr").spellings(),
                        Resizing.NONE,
                        Reach.WHOLE)
                .orElseThrow()
                .commands(before, after);
    }

    private static String flat(String verb, String lines) {
        return lines == null ? "" : verb + String.join("\n" + verb, lines(lines)) + "\n";
    }

    private static List<String> lines(String text) {
        return List.of(text.split("; ", -1));
    }
}
