design: {priority_fraction: 50, seed: 1.5}
igp: {protocol: ospf}
sites:
  hamar: {lat: 91, lon: 11}
fibers:
  spare: {ends: [oslo, molde], length_km: -5}
links:
  a: {ends: [oslo-r1, bergen-r1], weight: 70000, subnet: 10.1.0.0/30}
routers:
  oslo-r2: {site: oslo, platform: junos, loopback: 127.0.0.1, max_ports: 2.5}
optical: {band_thz: [196, 191]}
simulation:
  classes: [{share: 0.5, unprotected_fibers: 1}]
