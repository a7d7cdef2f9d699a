sites:
  hamar: {}
roadms:
  hamar-roadm: {site: hamar, platform: openroadm, degrees: {osl-bgo: 1}}
routers:
  oslo-r2: {site: oslo, platform: junos, max_ports: 2}
links:
  odd: {ends: [oslo-r2, bergen-r1], capacity_gbps: 150}
  big: {ends: [oslo-r2, molde-r1], capacity_gbps: 300}
  small: {ends: [oslo-r2, molde-r1], capacity_gbps: 100, frequencies_thz: [193.1, 193.2]}
  stray: {ends: [oslo-r1, bergen-r1], bundles: {molde-r1: lag-1}}
  torn: {ends: [oslo-r1, bergen-r1], route: [osl-bgo], protection_route: [mol-osl, bgo-mol], protected: false}
simulation: {max_units: 12}
