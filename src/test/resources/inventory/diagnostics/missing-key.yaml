sites:
  hamar: {lat: 60.79}
fibers:
  spare: {ends: [oslo, molde]}
routers:
  oslo-r2: {site: oslo}
links:
  a: {ends: [oslo-r1, bergen-r1], protection_route: [osl-bgo]}
demands:
  - {from: oslo, gbps: 1}
