design: {method: aneal, restore_all: maybe}
igp: {area: 49.1}
addressing: {links: 10.0.0.1/16, loopbacks: 10.300.0.0/16}
fibers:
  spare: {ends: [oslo, bergen, molde], length_km: 5 Gb/s}
routers:
  oslo-r2: {site: oslo, platform: junos, net: 49.0001.1.00}
services:
  gold: {ends: [oslo-r1, bergen-r1], gbps: 10 GB/s, protection: gold}
traffic: {csv: demands.ods}
demands:
  - {from: oslo, to: molde, gbps: .inf}
