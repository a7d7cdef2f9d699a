# Cisco IOS XR
device: router
files:
  config: {extension: cfg, syntax: stanzas, sections: [system, qos, interfaces, srlg, igp, mpls, extra]}
names:
  pattern: '[A-Za-z0-9]([A-Za-z0-9_.-]{0,61}[A-Za-z0-9])?'
  rule: at most 63 letters, digits, hyphens, dots or underscores, with a letter or digit at each end
traits: [equal-cost-uses-alternate, ospf-alternates, rsvp, srlg]
pins_by: interface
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
max_isis_metric: 16777214
max_ospf_cost: 65535
ansible: {ansible_connection: ansible.netcommon.network_cli, ansible_network_os: cisco.iosxr.iosxr}
containerlab:
  kind: cisco_c8000
  image: 8201-32fh-clab:latest
  config: startup-config
  ports:
    'HundredGigE0/0/0/(\d+)': Hu0_0_0_$1
    'FourHundredGigE0/0/0/(\d+)': FH0_0_0_$1
