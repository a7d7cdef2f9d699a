sites:
  hamar: {}
fibers:
  east: {ends: [oslo, hamar], length_km: 130}
  west: {ends: [molde, hamar], length_km: 380}
roadms:
  hamar-roadm: {site: hamar, platform: openroadm}
routers:
  hamar-r1: {site: hamar, platform: junos}
