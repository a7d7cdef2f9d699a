transceivers:
  10g: {rate_gbps: 10, port_cost: 1}
routers:
  oslo-r2: {site: oslo, platform: junos, ports: {100g: [et-0/0/0, et-0/0/1, Ethernet1], 10g: [xe-0/0/9]}}
links:
  a: {ends: [oslo-r1, bergen-r1], bundles: {oslo-r1: ae0}, ports: {bergen-r1: [1/1/1]}}
  b: {ends: [oslo-r2, bergen-r1], transceiver: 100g, ports: {oslo-r2: [et-0/0/7, xe-0/0/9]}}
