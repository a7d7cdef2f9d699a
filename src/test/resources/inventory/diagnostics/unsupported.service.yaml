routers:
  oslo-r2: {site: oslo, platform: frr}
services:
  gold: {ends: [oslo-r2, bergen-r1], gbps: 10}
