routers:
  oslo-r2: {site: oslo, platform: junos}
links:
  backwards: {ends: [oslo-r1, molde-r1], route: [bgo-mol, osl-bgo]}
  short: {ends: [oslo-r1, molde-r1], route: [osl-bgo]}
  circle: {ends: [oslo-r1, molde-r1], route: [osl-bgo, bgo-mol, mol-osl]}
  inside: {ends: [oslo-r1, oslo-r2], route: [osl-bgo]}
