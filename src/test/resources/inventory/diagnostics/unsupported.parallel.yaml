routers:
  oslo-r2: {site: oslo, platform: frr}
links:
  a: {ends: [oslo-r2, bergen-r1]}
  b: {ends: [bergen-r1, oslo-r2], weight: 20}
