fibers:
  spare: {ends: [oslo, molde], length_km: 2500}
transceivers:
  400g: {rate_gbps: 400, port_cost: 25, reach_km: 120}
links:
  a: {ends: [oslo-r1, bergen-r1], route: [osl-bgo], transceiver: 400g}
