# FRRouting on Linux
device: router
files:
  config: {extension: conf, syntax: vtysh, sections: [system, igp, interfaces, segments, extra]}
  # Bonds and queues are the kernel's, so they stand in a file for ifupdown2.
  bonds: {extension: interfaces, sections: [bonds]}
parts:
  system: [system]
  igp: [igp, protection]
  interfaces: [interfaces, igp, weights, protection]
  segments: [protection]
  bonds: [interfaces, qos]
names:
  pattern: '[A-Za-z0-9]([A-Za-z0-9_.-]{0,61}[A-Za-z0-9])?'
  rule: at most 63 letters, digits, hyphens, dots or underscores, with a letter or digit at each end
traits: [protects-neighbour]
pins_by: interface
interface_names: free-vlans
instances: {ospf: '[1-9][0-9]{0,4}'}
bundles: {prefix: bond, first: 0, last: 9999, max_members: 64}
ports:
  pattern: '[A-Za-z][A-Za-z0-9_.-]{0,14}'
  first: 1
  names:
    1: eth{n}
max_isis_metric: 16777214
max_ospf_cost: 65535
ti_lfa: {labels: 7, equal_cost_backups: false, falls_back_to_link: true}
bfd: {min_interval_ms: 10, max_interval_ms: 60000}
# A bond counts its delay in polls of its members.
hold_off: {step_ms: 10}
runbook:
  members: cat /sys/class/net/{port}/bonding/ad_num_ports
  isis_adjacency: vtysh -c 'show isis neighbor'
  ospf_adjacency: vtysh -c 'show ip ospf neighbor'
  isis_weight: vtysh -c 'show isis interface {interface}'
  ospf_weight: vtysh -c 'show ip ospf interface {interface}'
  route: vtysh -c 'show ip route {prefix}'
  backup: vtysh -c 'show ip route {prefix}'
  ti_lfa_backup: vtysh -c 'show ip route {prefix}'
  # ifupdown2 takes a bond down to change its minimum, unless the kernel has the new one already.
  minimum_bonds: ip link set {port} type bond min_links {number}
  # One end sends on a new member a moment before the other collects from it, which drops those frames unless told not to.
  joining_bonds: ip link set {port} type bond all_slaves_active 1
  joined_bonds: ip link set {port} type bond all_slaves_active 0
  load_bonds: ifreload -a
ansible: {ansible_connection: ssh}
containerlab:
  kind: linux
  image: frrouting/frr:v8.4.1
  # eth0 is the container's management port.
  has_ports: '(?!eth0$).*'
  config: /etc/frr/frr.conf
  cmd: sh -c "sed -i -E 's/^(isisd|ospfd|bfdd)=no/\1=yes/' /etc/frr/daemons && exec /usr/lib/frr/docker-start"
