sites:
  hamar: {}
routers:
  hamar-r1: {site: hamar, platform: junos}
demands:
  - {from: hamar, to: oslo, gbps: 1}
