transceivers: {400g: {rate_gbps: 400, port_cost: 25}}
routers: {oslo-r2: {site: oslo, platform: junos, ports: {100g: [et-0/0/0], 400g: [et-0/0/1]}}}
links:
  a: {ends: [oslo-r2, bergen-r1], ports: {oslo-r2: [et-0/0/0, et-0/0/1]}}
