# Juniper Junos
device: router
files:
  config: {extension: set, syntax: set, sections: [system, qos, interfaces, optics, srlg, igp, alternates, segments, mpls, extra]}
parts:
  system: [system]
  qos: [qos]
  interfaces: [interfaces, igp]
  optics: [interfaces]
  srlg: [srlgs]
  igp: [igp, weights]
  alternates: [protection]
  segments: [protection]
  mpls: [protection]
names:
  pattern: '[A-Za-z0-9]([A-Za-z0-9_.-]{0,61}[A-Za-z0-9])?'
  rule: at most 63 letters, digits, hyphens, dots or underscores, with a letter or digit at each end
traits: [per-destination-alternates, ospf-alternates, rsvp, srlg, isis-key-chain, ospf-key-chain]
pins_by: neighbor
interface_names: after-port
bundles: {prefix: ae, first: 0, last: 4091, max_members: 64}
ports:
  pattern: '[a-z]{2,3}-[0-9]+/[0-9]+/[0-9]+(:[0-9]+)?'
  first: 0
  names:
    1: ge-0/0/{n}
    10: xe-0/0/{n}
    25: et-0/0/{n}
  spellings:
    '(?<![0-9])0+([0-9])': $1
max_isis_metric: 16777214
max_ospf_cost: 65535
ti_lfa: {labels: 4, default_labels: 2, srlgs: cost}
# A session on the Routing Engine may flap below 100 ms. IPv6 sessions of IS-IS always run there.
bfd: {min_interval_ms: 100, max_interval_ms: 255000, min_ipv6_interval_ms: 300}
pluggables:
  modes: {open-zr-plus: 17/70, oif-400zr: 17/62}
  mode_pattern: '[1-9][0-9]{0,2}/[1-9][0-9]{0,2}'
  mode_rule: the host and media codes of SFF-8024, as in 17/70
  modules:
    '^(.+):[0-9]+$': $1
runbook:
  members: show lacp interfaces {port}
  isis_adjacency: show isis adjacency
  ospf_adjacency: show ospf neighbor
  isis_weight: show isis interface
  ospf_weight: show ospf interface detail
  route: show route {prefix} exact
  backup: show route {prefix} exact detail
  ti_lfa_backup: show route {prefix} exact detail
  tunnel: show mpls lsp ingress name {name} detail
  bypass: show rsvp session ingress
ansible: {ansible_connection: ansible.netcommon.netconf, ansible_network_os: junipernetworks.junos.junos}
# The image boots only from a config in braces, so the set commands are loaded afterwards.
containerlab:
  kind: juniper_vjunosevolved
  image: vrnetlab/juniper_vjunosevolved:latest
  has_ports: 'et-0/0/([0-9]|1[01])'
  larger:
    kind: juniper_cjunosevolved
    image: cjunosevolved:latest
    env: {CPTX_COSIM: BX}
    has_ports: 'et-0/0/([12]?[0-9]|3[0-5])'
