sites: {voss: {}}
fibers: {vos-bgo: {ends: [voss, bergen], length_km: 100}, vos-osl: {ends: [voss, oslo], length_km: 380}}
roadms: {voss-roadm: {site: voss, platform: openroadm, add_drop_ports: 2}}
routers: {voss-r1: {site: voss, platform: junos, max_ports: 2}}
optical: {band_thz: [193.0, 193.1]}
demands: [{from: voss, to: oslo, gbps: 1}]
links:
  a: {ends: [voss-r1, oslo-r1], route: [vos-osl], capacity_gbps: 200}
  b: {ends: [voss-r1, oslo-r1], route: [vos-osl], capacity_gbps: 100}
