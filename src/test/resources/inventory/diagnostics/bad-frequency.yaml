optical: {reserved_thz: [[194, 194.5]]}
transceivers:
  wide: {rate_gbps: 100, port_cost: 10, width_ghz: 5 THz}
links:
  a: {ends: [oslo-r1, bergen-r1], frequencies_thz: [193.11, 191.325, 194.5]}
