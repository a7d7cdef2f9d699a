sites:
  hamar: {}
fibers:
  osl-hmr: {ends: [oslo, hamar], length_km: 130}
roadms:
  oslo-spare: {site: oslo, platform: openroadm}
routers:
  oslo-r2: {site: oslo, platform: junos}
  oslo-r3: {site: oslo, platform: junos}
demands:
  - {from: hamar, to: oslo, gbps: 1}
