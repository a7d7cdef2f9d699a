# Cisco IOS XR
device: router
files:
  config:
    extension: cfg
    syntax: stanzas
    sections: [system, qos, interfaces, optics, srlg, igp, segments, mpls, extra]
    # Also that of any file of stanzas that states none.
    grammar:
      modes:
        - 'interface *( l2transport)?|router (isis|ospf|ospfv3|bgp) *|router static|mpls (traffic-eng|ldp)'
        - 'controller Optics[0-9/]+|srlg|rsvp|bfd|ntp|grpc|l2vpn|telemetry model-driven|line (console|default|template *)'
        - '(vrf|username|key chain|explicit-path name|class-map *|policy-map|ipv[46] (access|prefix)-list) *'
        - '(tacacs|radius)-server host * (port *|auth-port * acct-port *)|aaa group server * *'
      # An operator's own lines may stand in these, so only Lightloom's are taken out.
      emptied: ['controller Optics[0-9/]+|srlg|rsvp|mpls traffic-eng|bfd|ntp|line *|interface (Loopback0|MgmtEth[^ ]+)']
      own:
        - '(class-map *|policy-map) LIGHTLOOM-[A-Z]+|interface tunnel-te[0-9]+|explicit-path name *'
        - 'attribute-set path-option UNRESERVED'
      # In full, since under an abbreviation it might be an interface that stays.
      removable: ['interface (Bundle-Ether|Loopback|BVI|tunnel-(te|ip)|GigabitEthernet|[A-Z][A-Za-z]+GigE)[0-9/.]+']
      removable_at_top:
        - 'interface (Bundle-Ether|Loopback|BVI|tunnel-(te|ip)|GigabitEthernet|[A-Z][A-Za-z]+GigE)[0-9/.]+ l2transport'
        - 'hostname *|banner **|route-policy **|[a-z-]+-set *|clock timezone **|lldp|cdp'
        - 'domain( vrf *)? (name|list|name-server) *|ntp (server|peer|source) **'
        - 'logging ([0-9a-fA-F]+[.:][^ ]+ **|(console|monitor|buffered|trap|facility|hostnameprefix) *|source-interface **)'
        - 'snmp-server (community|host|location|contact|trap-source) **|ssh server (v2|(netconf )?vrf *)'
        - 'aaa (authentication|authorization|accounting) **'
      removable_within:
        - 'description **|shutdown|(mtu|vrf|load-interval|encapsulation dot1q) *|service-policy (input|output) *'
        - 'ipv[46] (address **|(unnumbered|mtu) *|access-group * (ingress|egress))|carrier-delay **'
        - 'bundle (id * mode *|minimum-active links *)|bfd (fast-detect( ipv[46])?|(minimum-interval|multiplier) *)'
        - 'multipath include location *|name *( value *)?|area [0-9]+(\.[0-9]+){3}|address-family * *'
        - '(is-type|net|metric-style|metric|cost|router-id|maximum[- ]paths|network) *|log adjacency changes'
        - 'passive( enable)?|point-to-point|fast-reroute **|mpls traffic-eng( level-1| level-2-only| router-id *)?'
        - '((lsp|hello)-password|authentication message-digest) keychain *|(set-overload-bit|max-metric router-lsa) on-startup *'
        - '(dwdm-carrier 100MHz-grid frequency|transmit-power|fec|appsel simple code) *'
        - 'bandwidth **|backup-path tunnel-te *|path-selection|reoptimize *|attribute-set path-option *'
        - '(signalled-(name|bandwidth)|(autoroute )?destination) *|path-protection|(path-option|index) [0-9]+ **'
        - 'segment-routing (mpls|global-block * *)|microloop avoidance **|prefix-sid index *( n-flag-clear)?'
        - 'class *|match **|priority level *|police rate **|[0-9]+ (permit|deny|remark) **'
        - '(server|peer|source) **|(group|secret|password|key|exec-timeout|transport input) **'
        - '(neighbor|neighbor-group|remote-as|update-source|use neighbor-group|bgp router-id) *'
        - 'route-policy * (in|out)|next-hop-self|route-reflector-client|[0-9a-fA-F.:]+/[0-9]+ **'
      # Other interfaces may be in a group that Lightloom did not name.
      kept_if_shared: ['no shutdown|name (?![fg][0-9]+-)* value *']
      switch_offs: ['fast-reroute( per-prefix *)? disable']
      single_values:
        - 'hostname|description|metric|cost|mtu|router-id|maximum[- ]paths|index *|banner *|remote-as|update-source'
        - 'dwdm-carrier 100MHz-grid frequency|transmit-power|fec|appsel simple code'
        - 'segment-routing global-block|microloop avoidance rib-update-delay|prefix-sid'
        - 'bundle (id|minimum-active links)|bfd (minimum-interval|multiplier)|signalled-(bandwidth|name)|destination'
        - '((lsp|hello)-password|authentication message-digest) keychain|(set-overload-bit|max-metric router-lsa) on-startup'
      negated_bare: ['hostname|description|index *|bundle id|banner *|[0-9]+']
      bundle_minimum: bundle minimum-active links
      reservation: signalled-bandwidth
parts:
  system: [system]
  qos: [qos]
  interfaces: [interfaces, qos, igp]
  optics: [interfaces]
  srlg: [srlgs]
  igp: [igp, weights, protection]
  segments: [protection]
  mpls: [protection]
names:
  pattern: '[A-Za-z0-9]([A-Za-z0-9_.-]{0,61}[A-Za-z0-9])?'
  rule: at most 63 letters, digits, hyphens, dots or underscores, with a letter or digit at each end
traits: [equal-cost-uses-alternate, ospf-alternates, rsvp, backup-without-balancing, srlg, isis-key-chain, ospf-key-chain]
pins_by: interface
interface_names: after-port
bundles: {prefix: Bundle-Ether, first: 1, last: 65535, max_members: 64}
ports:
  pattern: '[A-Za-z]+[0-9]+(/[0-9]+){3,4}'
  first: 0
  names:
    1: GigabitEthernet0/0/0/{n}
    10: TenGigE0/0/0/{n}
    25: TwentyFiveGigE0/0/0/{n}
    40: FortyGigE0/0/0/{n}
    50: FiftyGigE0/0/0/{n}
    100: HundredGigE0/0/0/{n}
    200: TwoHundredGigE0/0/0/{n}
    400: FourHundredGigE0/0/0/{n}
    800: EightHundredGigE0/0/0/{n}
  spellings:
    '^(?i:ge|gi[a-z]*)(?=[0-9])': GigabitEthernet
    '^(?i:te|ten[a-z]*)(?=[0-9])': TenGigE
    '^(?i:tf|twe[a-z]*)(?=[0-9])': TwentyFiveGigE
    '^(?i:fo|for[a-z]*)(?=[0-9])': FortyGigE
    '^(?i:fi[a-z]*)(?=[0-9])': FiftyGigE
    '^(?i:hu[a-z]*)(?=[0-9])': HundredGigE
    '^(?i:th|two[a-z]*)(?=[0-9])': TwoHundredGigE
    '^(?i:fh|fou[a-z]*)(?=[0-9])': FourHundredGigE
    '^(?i:eh|ei[a-z]*)(?=[0-9])': EightHundredGigE
    '^(?i:be|bundle-e[a-z]*)(?=[0-9])': Bundle-Ether
    '^(?i:lo[a-z]*)(?=[0-9])': Loopback
    '(?<![0-9])0+([0-9])': $1
max_isis_metric: 16777214
max_ospf_cost: 65535
# The most labels depend on the line card.
ti_lfa: {labels: 2, srlgs: own-links, falls_back_to_link: true}
# The parser takes intervals from 3 ms, but an ASR 9000 does not on a bundle.
bfd: {min_interval_ms: 50, max_interval_ms: 30000, max_multiplier: 50, max_bypass_interval_ms: 200, max_bypass_multiplier: 10}
# A frequency is written in steps of 100 MHz, which every other centre of the 6.25 GHz grid misses.
pluggables:
  grid_ghz: 12.5
  modes: {open-zr-plus: OFEC}
  mode_pattern: '[CO]FEC|[0-9]{1,3}'
  mode_rule: OFEC or CFEC, or the module's application code for 'appsel'
  modules:
    '^[A-Za-z]+([0-9]+(/[0-9]+){3}).*': Optics$1
runbook:
  members: show bundle {port}
  isis_adjacency: show isis adjacency
  ospf_adjacency: show ospf neighbor
  isis_weight: show isis interface {interface}
  ospf_weight: show ospf interface {interface}
  route: show route {prefix}
  backup: show route {prefix}
  ti_lfa_backup: show route {prefix}
  tunnel: show mpls traffic-eng tunnels {number}
  bypass: show mpls traffic-eng tunnels {number}
ansible: {ansible_connection: ansible.netcommon.network_cli, ansible_network_os: cisco.iosxr.iosxr}
# A startup config would replace the one with the user, SSH and the management port, so the config is loaded afterwards.
containerlab:
  kind: cisco_c8000
  image: 8201-32fh-clab:latest
  has_ports: '(Fifty|Hundred|FourHundred)GigE0/0/0/([12]?[0-9]|3[01])'
  caveat: a Cisco 8000 does not take the built-in queue policy, which is for the ASR 9000; load the config with 'commit best-effort'
  ports:
    'FiftyGigE0/0/0/(\d+)': Fi0_0_0_$1
    'HundredGigE0/0/0/(\d+)': Hu0_0_0_$1
    'FourHundredGigE0/0/0/(\d+)': FH0_0_0_$1
