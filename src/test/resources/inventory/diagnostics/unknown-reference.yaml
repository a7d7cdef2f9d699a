fibers:
  spare: {ends: [olso, molde], length_km: 500}
routers:
  oslo-r2: {site: oslo, platform: ios-xr}
links:
  a: {ends: [oslo, bergen-r1], transceiver: zr}
demands:
  - {from: paris, to: oslo, gbps: 1}
