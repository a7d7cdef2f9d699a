# Nokia SR OS, model-driven CLI
device: router
files:
  config: {extension: cfg, syntax: flat, sections: [system, qos, interfaces, optics, srlg, igp, alternates, segments, mpls, extra]}
parts:
  system: [system]
  qos: [qos]
  interfaces: [interfaces, qos, igp]
  optics: [interfaces]
  srlg: [srlgs]
  igp: [igp, weights]
  alternates: [protection]
  segments: [protection]
  mpls: [protection]
names:
  pattern: '[A-Za-z0-9]([A-Za-z0-9_.-]{0,61}[A-Za-z0-9])?'
  rule: at most 63 letters, digits, hyphens, dots or underscores, with a letter or digit at each end
traits: [ospf-alternates, rsvp, chooses-bypass, router-wide-ti-lfa, backup-without-balancing, srlg, isis-key-chain, ospf-key-chain]
pins_by: group
instances: {isis: '[1-9]?[0-9]|1[01][0-9]|12[0-7]', ospf: '[12]?[0-9]|3[01]'}
bundles: {prefix: lag-, first: 1, last: 800, max_members: 64}
ports:
  pattern: '[0-9]+/(x[0-9]+/)?[0-9]+/(c[0-9]+/)?[0-9]+'
  first: 1
  names:
    1: 1/2/{n}
    10: 1/1/c{n}/1
  spellings:
    '(?<![0-9])0+([0-9])': $1
max_isis_metric: 16777214
max_ospf_cost: 65535
ti_lfa: {labels: 3, default_labels: 2, falls_back_to_link: true}
# Older releases need "type cpm-np" below 100 ms, take no multiplier below 3, and count hold times in steps of 5 cs from 10.
bfd: {min_interval_ms: 100, max_interval_ms: 100000, min_multiplier: 3, max_multiplier: 20}
hold_off: {min_ms: 100, step_ms: 50}
pluggables:
  min_thz: 191.1
  max_thz: 196.15
  min_power_dbm: -20
  max_power_dbm: 3
  modes: {open-zr-plus: open-zrp-ofec1, oif-400zr: oif-400g-zr}
  mode_pattern: '[a-z][a-z0-9-]*'
  mode_rule: a value of 'dwdm coherent compatibility'
  modules:
    '(/c[0-9]+)/[0-9]+$': $1
runbook:
  members: show lag {number} port
  isis_adjacency: show router isis {instance} adjacency
  ospf_adjacency: show router ospf {instance} neighbor
  isis_weight: show router isis {instance} interface
  ospf_weight: show router ospf {instance} interface detail
  route: show router route-table {prefix}
  backup: show router route-table {prefix} alternative
  # Only tunnels are repaired. The table is that of the card in slot 1.
  ti_lfa_backup: show router fp-tunnel-table 1 {prefix}
  tunnel: show router mpls lsp "{name}" path detail
  bypass: show router mpls lsp "{name}" path detail
ansible: {ansible_connection: ansible.netcommon.network_cli, ansible_network_os: nokia.sros.md}
# A startup config would replace the one that provisions the cards, so the config is loaded afterwards.
containerlab:
  kind: nokia_srsim
  image: nokia_srsim:latest
  # The default chassis has only 100G connectors, and six of them on its first card.
  type: sr-1s
  env: {NOKIA_SROS_MDA_1: s36-400gb-qsfpdd}
  has_ports: '1/1/c([1-9]|[12][0-9]|3[0-6])/[0-9]+'
  max_rate_gbps: 400
