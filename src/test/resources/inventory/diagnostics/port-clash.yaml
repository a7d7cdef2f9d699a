sites:
  hamar: {}
fibers:
  east: {ends: [oslo, hamar], length_km: 130}
  west: {ends: [molde, hamar], length_km: 380}
roadms:
  hamar-roadm: {site: hamar, platform: openroadm, degrees: {east: 1, west: 1}}
transceivers:
  400g: {rate_gbps: 400, port_cost: 25}
routers:
  oslo-r2: {site: oslo, platform: junos, ports: {100g: [et-0/0/0], 400g: [et-0/0/0]}}
links:
  a: {ends: [molde-r1, oslo-r1], bundles: {molde-r1: lag-1}, ports: {molde-r1: [1/1/1]}}
  b: {ends: [molde-r1, bergen-r1], bundles: {molde-r1: lag-1}, ports: {molde-r1: [1/1/1]}}
