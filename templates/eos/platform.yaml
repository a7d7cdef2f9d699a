# Arista EOS
device: router
files:
  config:
    extension: cfg
    syntax: stanzas
    sections: [system, qos, interfaces, optics, srlg, igp, segments, extra]
    grammar:
      # Outside a session each line would act as it is entered.
      begin: configure session
      modes: ['interface *', 'router (isis|ospf|bgp) **', 'qos profile *']
      # A port cannot be deleted.
      emptied: ['interface (Ethernet[0-9/]+|Loopback0|Management[0-9/]+)']
      own: ['qos profile LIGHTLOOM-CORE']
      removable:
        - 'interface (Port-Channel[0-9]+|Loopback[0-9]+|(Port-Channel|Ethernet)[0-9/]+\.[0-9]+)'
        - 'router (isis|ospf) *|qos profile *|tx-queue *|address-family ipv[46] unicast'
        - 'hostname *|qos map dscp [0-9]+ to traffic-class *|ntp server **|logging host **'
        - 'description **|(mtu|encapsulation dot1q vlan|ip address|ipv6 address|link-debounce time) *'
        - 'channel-group * mode *|port-channel min-links *|service-profile *|traffic-engineering srlg *'
        - 'bfd interval * min-rx * multiplier *|qos trust *|priority strict'
        - 'isis (passive|bfd|(enable|metric|ipv6 metric|network|fast-reroute ti-lfa mode) *)|fast-reroute ti-lfa mode *'
        - 'ip ospf (neighbor bfd|(area|cost|network) *)|max-metric router-lsa on-startup *'
        - '(net|is-type|router-id( ipv4)?|maximum-paths|passive-interface|set-overload-bit on-startup) *'
        - 'transceiver (frequency *|transmitter signal-power *|application override * lanes start *)'
        - 'log-adjacency-changes|multi-topology|bfd all-interfaces'
        - 'mpls label range (static|bgp-sr|isis-sr) * *|node-segment ipv4 index *|segment-routing mpls'
        - 'prefix-segment * index *|timers local-convergence-delay * protected-prefixes'
      # Without these a port would join VLAN 1, or the router would stop routing or switching labels.
      kept: ['no switchport|no shutdown|ip routing|ipv6 unicast-routing|mpls ip']
      switch_offs: ['isis fast-reroute ti-lfa mode disabled']
      single_values:
        - 'hostname|description|mtu|ip address|encapsulation dot1q vlan|link-debounce time|port-channel min-links'
        - 'bfd interval|isis (ipv6 )?metric|ip ospf cost|is-type|router-id|maximum-paths'
        - '(set-overload-bit|max-metric router-lsa) on-startup'
        - 'transceiver (frequency|transmitter signal-power)'
        - 'mpls label range *|node-segment ipv4 index|(isis )?fast-reroute ti-lfa mode|timers local-convergence-delay'
      negated_bare:
        - 'transceiver (frequency|transmitter signal-power)'
        - 'hostname|description|mtu|encapsulation dot1q vlan|link-debounce|channel-group|port-channel min-links'
        - 'bfd interval|isis (enable|(ipv6 )?metric|network|fast-reroute ti-lfa mode)|fast-reroute ti-lfa mode|ip ospf (cost|network)'
        - 'qos map dscp [0-9]+|qos trust|is-type|router-id( ipv4)?|maximum-paths'
        - 'set-overload-bit on-startup|max-metric router-lsa'
        - 'mpls label range *|timers local-convergence-delay'
      bundle_minimum: port-channel min-links
parts:
  system: [system]
  qos: [qos]
  interfaces: [interfaces]
  optics: [interfaces]
  srlg: [srlgs]
  igp: [igp, weights, protection]
  segments: [protection]
names:
  pattern: '[A-Za-z0-9]([A-Za-z0-9_.-]{0,61}[A-Za-z0-9])?'
  rule: at most 63 letters, digits, hyphens, dots or underscores, with a letter or digit at each end
traits: [no-alternates, srlg]
interface_names: after-port
instances: {ospf: '[1-9][0-9]{0,4}'}
bundles: {prefix: Port-Channel, first: 1, last: 2000, max_members: 64}
ports:
  pattern: '(?i:et[a-z]*)[0-9]+(/[0-9]+){0,2}'
  first: 1
  names:
    1: Ethernet{n}
    40: Ethernet{n}/1
  spellings:
    '^(?i:et[a-z]*)(?=[0-9])': Ethernet
    '^(?i:po[a-z-]*)(?=[0-9])': Port-Channel
    '^(?i:lo[a-z]*)(?=[0-9])': Loopback
    '(?<![0-9])0+([0-9])': $1
max_isis_metric: 16777214
max_ospf_cost: 65535
ti_lfa: {labels: 2, equal_cost_backups: false}
bfd: {min_interval_ms: 50, max_interval_ms: 60000, min_multiplier: 3, max_multiplier: 50}
pluggables:
  min_thz: 190
  max_thz: 200
  mode_pattern: '[0-9]{1,2}'
  mode_rule: the number of the module's application
runbook:
  members: show port-channel {number}
  isis_adjacency: show isis neighbors
  ospf_adjacency: show ip ospf neighbor
  isis_weight: show isis interface {interface}
  ospf_weight: show ip ospf interface {interface}
  route: show ip route {prefix}
  # Only tunnels are repaired.
  ti_lfa_backup: show tunnel fib
ansible: {ansible_connection: ansible.netcommon.network_cli, ansible_network_os: arista.eos.eos}
# A startup config would replace the one with the user and the management port, so the config is loaded afterwards.
containerlab:
  kind: arista_ceos
  image: ceos:latest
  ports:
    'Ethernet(\d+)': eth$1
    'Ethernet(\d+)/(\d+)': eth$1_$2
    'Ethernet(\d+)/(\d+)/(\d+)': eth$1_$2_$3
