# Nokia SR OS, model-driven CLI
device: router
files:
  config: {extension: cfg, syntax: flat, sections: [system, qos, interfaces, srlg, igp, alternates, mpls, extra]}
names:
  pattern: '[A-Za-z0-9]([A-Za-z0-9_.-]{0,61}[A-Za-z0-9])?'
  rule: at most 63 letters, digits, hyphens, dots or underscores, with a letter or digit at each end
traits: [ospf-alternates, rsvp, chooses-bypass, srlg]
pins_by: group
bundles: {prefix: lag-, first: 1, last: 800, max_members: 64}
ports:
  pattern: '[0-9]+/(x[0-9]+/)?[0-9]+/(c[0-9]+/)?[0-9]+'
  first: 1
  names:
    1: 1/2/{n}
    10: 1/1/c{n}/1
max_isis_metric: 16777214
max_ospf_cost: 65535
ansible: {ansible_connection: ansible.netcommon.network_cli, ansible_network_os: nokia.sros.md}
# A startup config would replace the one that provisions the cards, so the config is loaded afterwards.
containerlab: {kind: nokia_srsim, image: nokia_srsim:latest}
