defaults:
  routers: {max_ports: 2}
demands:
  - {from: molde, to: oslo, gbps: 250}
